/** The use cases: preview, import, export, convert and read, with their transactions and naming. */
@NullMarked
package dev.valise.transfer;

import org.jspecify.annotations.NullMarked;
