/** Reads, restores, presents and writes Inkweld's project archives. */
@NullMarked
package dev.valise.format.inkweld;

import org.jspecify.annotations.NullMarked;
