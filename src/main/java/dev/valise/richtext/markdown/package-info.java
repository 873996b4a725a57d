/** Reads and writes the Markdown of vaults, BookStack and Mimir. */
@NullMarked
package dev.valise.richtext.markdown;

import org.jspecify.annotations.NullMarked;
