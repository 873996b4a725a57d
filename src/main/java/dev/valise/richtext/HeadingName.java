package dev.valise.richtext;

/**
 * Tells one heading of a text from the others.
 *
 * @param text its plain text
 * @param repeat how many headings before it have the same text
 */
public record HeadingName(String text, int repeat) {}
