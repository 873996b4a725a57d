/** Findings, and the typed failure with its error codes. */
@NullMarked
package dev.valise.report;

import org.jspecify.annotations.NullMarked;
