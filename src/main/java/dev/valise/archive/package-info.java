/** ZIP and tar in and out, with their entry names, text encodings, JSON and limits. */
@NullMarked
package dev.valise.archive;

import org.jspecify.annotations.NullMarked;
