package dev.valise.richtext.markdown;

/** Where a line stands, which decides what it has to escape and how it can break. */
enum Setting {
    PARAGRAPH,
    HEADING,
    CELL
}
