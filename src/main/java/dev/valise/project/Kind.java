package dev.valise.project;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What an element is, in words that every format shares. */
public enum Kind {
    /** Holds other elements, and perhaps a text of its own. */
    FOLDER,
    /** Running text. */
    DOCUMENT,
    /** Named fields, such as a character sheet or a stat block. */
    ENTRY,
    /** A picture with places on it. */
    MAP,
    TIMELINE,
    /** A canvas or a chart. */
    DIAGRAM,
    /** A type that Valise does not know. */
    OTHER;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
