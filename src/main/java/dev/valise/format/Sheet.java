package dev.valise.format;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An entry as labelled fields of plain text, for targets that have forms or properties.
 *
 * @param type what kind of entry it is, such as "Character"; sheets of one type share their keys
 * @param portrait a file's id
 * @param complete whether the fields say all that the page's content says, so that they can stand in its place
 */
public record Sheet(String type, @Nullable UUID portrait, List<Section> sections, boolean complete) {

    public record Section(String label, List<Field> fields) {}

    /**
     * One labelled value.
     *
     * @param key unique in the sheet
     * @param values none if the field is not filled in; more than one only for a list
     */
    public record Field(String key, String label, Shape shape, List<String> values) {}

    public enum Shape {
        /** One short line. */
        LINE,
        NUMBER,
        /** Running text, of any number of lines. */
        TEXT,
        LIST
    }
}
