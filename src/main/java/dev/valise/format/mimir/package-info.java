/** Reads and writes the campaign archives of Mimir, an assistant for game masters. */
@NullMarked
package dev.valise.format.mimir;

import org.jspecify.annotations.NullMarked;
