/** Starts the service. */
@NullMarked
package dev.valise;

import org.jspecify.annotations.NullMarked;
