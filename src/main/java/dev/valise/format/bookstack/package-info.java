/** Reads, writes and presents BookStack's Portable ZIP: a book, a chapter or a page with its files. */
@NullMarked
package dev.valise.format.bookstack;

import org.jspecify.annotations.NullMarked;
