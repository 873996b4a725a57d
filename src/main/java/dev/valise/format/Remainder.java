package dev.valise.format;

import dev.valise.archive.Json;
import dev.valise.project.Row;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * The fields of a record that no column holds. A field that a column does hold leaves a marker in its place, so the
 * record comes back with the keys that it had, in their order, and with no others.
 */
public final class Remainder {

    private static final StringNode HELD = StringNode.valueOf("@column");

    private Remainder() {}

    /** Marks those of the keys as held by columns that have a value in the record, and returns what is left as JSON. */
    public static String of(ObjectNode record, String... held) {
        for (String key : held) {
            if (record.hasNonNull(key)) {
                hold(record, key);
            }
        }
        return Json.write(record);
    }

    /** Leaves the marker under a key, for a record that is put together while it streams by. */
    public static void hold(ObjectNode record, String key) {
        record.set(key, HELD);
    }

    public static boolean isHeld(JsonNode value) {
        return HELD.equals(value);
    }

    /** The record as it was read, with the values that the writer built from the row's columns. */
    public static ObjectNode over(ObjectNode built, Row row) {
        return over(built, row.remainder());
    }

    /** With no remainder, the record as it was built. */
    public static ObjectNode over(ObjectNode built, @Nullable String remainder) {
        if (remainder == null) {
            return built;
        }
        ObjectNode record = (ObjectNode) Json.parse(remainder);
        for (Map.Entry<String, JsonNode> field : record.properties()) {
            if (isHeld(field.getValue()) && built.has(field.getKey())) {
                field.setValue(built.get(field.getKey()));
            }
        }
        return record;
    }
}
