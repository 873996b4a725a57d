package dev.valise.format.mimir;

import static java.util.stream.Collectors.joining;

import dev.valise.format.Fields;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads fields of which nothing is demanded, or that were checked before. */
final class Values {

    private Values() {}

    /** Text or a number as it is written; empty for anything else. */
    static String text(JsonNode record, String key) {
        JsonNode value = record.path(key);
        return value.isString() || value.isNumber() ? value.asString() : "";
    }

    static long number(JsonNode record, String key) {
        return Fields.wholeNumber(record.path(key)).orElse(0);
    }

    static boolean isOn(JsonNode record, String flag) {
        return number(record, flag) != 0;
    }

    /** An id that was renewed. */
    static Optional<UUID> id(JsonNode record, String key) {
        return record.path(key).stringValueOpt().map(UUID::fromString);
    }

    /** Those of the parts that are not blank. */
    static String join(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isBlank()).collect(joining(separator));
    }

    /** "Torch (PHB, equipped)", or the name alone if all remarks are blank. */
    static String remarked(String name, String... remarks) {
        String all = join(", ", remarks);
        return all.isEmpty() || name.isEmpty() ? name + all : name + " (" + all + ")";
    }

    static String ifOn(JsonNode record, String flag, String words) {
        return isOn(record, flag) ? words : "";
    }
}
