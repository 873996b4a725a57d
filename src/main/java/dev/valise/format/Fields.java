package dev.valise.format;

import dev.valise.archive.JsonReader;
import dev.valise.report.Finding;
import dev.valise.report.FindingCode;
import dev.valise.report.Findings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JSON record that is being read, with its place. A value of the wrong type is noted as a fault and read as absent,
 * so one pass finds every fault. Null counts as absent.
 */
public record Fields(ObjectNode json, String where, Findings findings) {

    /** Empty, with a fault, if the value is no object. */
    public static Optional<Fields> of(JsonNode value, String where, Findings findings) {
        if (value instanceof ObjectNode object) {
            return Optional.of(new Fields(object, where, findings));
        }
        wrongType(value, "an object", where, findings);
        return Optional.empty();
    }

    /** Streams the list of records at the reader's cursor. Null is an empty list. */
    public static void each(JsonReader reader, Findings findings, Visitor visitor) throws IOException {
        if (reader.atArray()) {
            reader.eachItem(index -> {
                String where = reader.where();
                Optional<Fields> record = of(reader.value(), where, findings);
                if (record.isPresent()) {
                    visitor.visit(record.get());
                }
            });
        } else if (reader.atObject()) {
            findings.fault(FindingCode.WRONG_TYPE, reader.where(), "This must be a list, but it is an object.");
        } else if (!reader.atNull()) {
            String where = reader.where();
            wrongType(reader.value(), "a list", where, findings);
        }
    }

    /** The place of one field, such as {@code data.json: maps[2].name} or {@code project.json: title}. */
    public String where(String key) {
        return where + (where.contains(": ") ? "." : ": ") + key;
    }

    public @Nullable String text(String key) {
        JsonNode value = json.path(key);
        if (value.isString()) {
            return value.stringValue();
        }
        wrongTypeIfPresent(key, "text");
        return null;
    }

    /** May be empty. After a fault it is. */
    public String requiredText(String key) {
        if (!json.hasNonNull(key)) {
            findings.fault(FindingCode.MISSING_FIELD, where(key), "The field " + key + " is required, and is missing.");
        }
        String text = text(key);
        return text == null ? "" : text;
    }

    /** Empty only after a fault. */
    public String nonEmptyText(String key) {
        String text = requiredText(key);
        if (text.isEmpty() && json.path(key).isString()) {
            findings.fault(FindingCode.MISSING_FIELD, where(key), "The field " + key + " must not be empty.");
        }
        return text;
    }

    /** A whole number within 64 bits, also when it is written as {@code "7"} or {@code 7.0}. */
    public OptionalLong integer(String key) {
        OptionalLong number = wholeNumber(json.path(key));
        if (number.isEmpty()) {
            wrongTypeIfPresent(key, "a whole number");
        }
        return number;
    }

    public Optional<Fields> object(String key) {
        return json.hasNonNull(key) ? of(json.get(key), where(key), findings) : Optional.empty();
    }

    /** The records in a list, which may be absent. */
    public List<Fields> objects(String key) {
        JsonNode list = json.path(key);
        if (!list.isArray()) {
            wrongTypeIfPresent(key, "a list");
            return List.of();
        }
        var records = new ArrayList<Fields>(list.size());
        for (int i = 0; i < list.size(); i++) {
            of(list.get(i), where(key) + "[" + i + "]", findings).ifPresent(records::add);
        }
        return records;
    }

    /** Ends the reading of this record: see {@link Remainder#of}. */
    public String remainder(String... held) {
        return Remainder.of(json, held);
    }

    /** Notes a fault unless the field is absent. {@code wanted} is a noun, such as "a list". */
    public void wrongTypeIfPresent(String key, String wanted) {
        if (json.hasNonNull(key)) {
            wrongType(json.get(key), wanted, where(key), findings);
        }
    }

    /** As {@link #integer}, for a value of which nothing is demanded. */
    public static OptionalLong wholeNumber(JsonNode value) {
        if (value.isIntegralNumber() && value.canConvertToLong()) {
            return OptionalLong.of(value.longValue());
        }
        if (!value.isNumber() && !value.isString()) {
            return OptionalLong.empty();
        }
        try {
            return OptionalLong.of(Long.parseLong(value.asString().strip().replaceFirst("\\.0++$", "")));
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }

    private static void wrongType(JsonNode value, String wanted, String where, Findings findings) {
        findings.fault(
                FindingCode.WRONG_TYPE, where, "This must be %s, but it is %s.".formatted(wanted, describe(value)));
    }

    private static String describe(JsonNode value) {
        return switch (value.getNodeType()) {
            case ARRAY -> "a list";
            case OBJECT -> "an object";
            case STRING -> "the text " + Finding.quote(value.stringValue());
            case NUMBER -> "the number " + Finding.quote(value.asString());
            default -> value.toString();
        };
    }

    /** Takes one record of a list. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Fields record) throws IOException;
    }
}
