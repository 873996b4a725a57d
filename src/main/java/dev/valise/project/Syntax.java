package dev.valise.project;

/** What a stored text is written in. */
public enum Syntax {
    HTML,
    MARKDOWN,
    PROSEMIRROR,
    PROSEMIRROR_XML,
    /** Fields that only the source's format can read. */
    JSON,
    PLAIN
}
