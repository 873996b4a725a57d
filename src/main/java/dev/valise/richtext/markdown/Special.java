package dev.valise.richtext.markdown;

import org.commonmark.node.CustomNode;

/** A piece of a line that only one dialect knows. */
final class Special extends CustomNode {

    final Kind kind;
    /** As written; for a wiki link, embed or include, what is between the brackets. */
    final String literal;

    Special(Kind kind, String literal) {
        this.kind = kind;
        this.literal = literal;
    }

    enum Kind {
        WIKI_LINK,
        EMBED,
        HIGHLIGHT,
        MATH,
        TAG,
        INCLUDE,
        CATALOG_TAG
    }
}
