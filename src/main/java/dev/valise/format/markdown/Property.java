package dev.valise.format.markdown;

import static java.util.stream.Collectors.joining;

import dev.valise.archive.EntryNames;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One key of a note's front matter.
 *
 * @param values as they are spelled; none for a key that is not filled in
 */
record Property(String key, Shape shape, List<String> values) {

    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]++");

    /** "Eye Color" is {@code eye-color}. */
    static String keyFor(String label) {
        return SEPARATOR
                .splitAsStream(label)
                .filter(word -> !word.isEmpty())
                .map(EntryNames::fold)
                .collect(joining("-"));
    }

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
