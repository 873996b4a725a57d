package dev.valise.format.markdown;

import java.util.List;

/**
 * One key of a note's front matter.
 *
 * @param values as they are spelled; none for a key that is not filled in
 */
record Property(String key, Shape shape, List<String> values) {

    static Property text(String key, String value) {
        return new Property(key, Shape.TEXT, List.of(value));
    }

    boolean is(String name) {
        return key.equalsIgnoreCase(name);
    }

    enum Shape {
        TEXT,
        NUMBER,
        LIST
    }
}
