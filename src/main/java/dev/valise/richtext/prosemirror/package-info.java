/** Reads and writes Inkweld's ProseMirror documents. */
@NullMarked
package dev.valise.richtext.prosemirror;

import org.jspecify.annotations.NullMarked;
