/** One small document tree, with HTML, Markdown and ProseMirror readers and writers. */
@NullMarked
package dev.valise.richtext;

import org.jspecify.annotations.NullMarked;
