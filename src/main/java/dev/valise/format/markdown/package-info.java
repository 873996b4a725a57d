/** Reads and writes vaults: folders of Markdown notes, as Obsidian keeps them. */
@NullMarked
package dev.valise.format.markdown;

import org.jspecify.annotations.NullMarked;
