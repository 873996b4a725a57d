/** Where bytes are kept: the data directory, the blob stores and the embedded PostgreSQL. */
@NullMarked
package dev.valise.storage;

import org.jspecify.annotations.NullMarked;
