/** Reads any HTML, and writes it for BookStack or for display. */
@NullMarked
package dev.valise.richtext.html;

import org.jspecify.annotations.NullMarked;
