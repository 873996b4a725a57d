/** What the readers and writers of the three syntaxes share; not for use outside rich text. */
@NullMarked
package dev.valise.richtext.syntax;

import org.jspecify.annotations.NullMarked;
