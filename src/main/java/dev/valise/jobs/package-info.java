/** Imports in the background, and imports that are safe to retry. */
@NullMarked
package dev.valise.jobs;

import org.jspecify.annotations.NullMarked;
