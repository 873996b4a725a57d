package dev.valise.format.inkweld;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.archive.Json;
import dev.valise.archive.TestArchive;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Compares two archives of a fixture whose renewable ids, and nothing else, start with {@code old-}. Each must have
 * become one UUID of its own, wherever it stood; all else but the order of keys must be equal to the letter.
 */
final class SameProject {
    private static final Pattern OLD_ID = Pattern.compile("old-[a-z0-9-]+");
    private static final Pattern NEW_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private SameProject() {}

    static void check(TestArchive original, TestArchive exported) {
        String title = original.json("project.json").get("title").asString();
        assertThat(exported.json("project.json").get("title").asString()).startsWith(title);
        assertThat(numbered(contents(exported), NEW_ID)).isEqualTo(numbered(contents(original), OLD_ID));
    }

    private static String contents(TestArchive archive) {
        var contents = new StringJoiner("\n");
        for (String name : archive.names().stream().sorted().toList()) {
            if (!name.endsWith(".json")) {
                contents.add(name + " " + Base64.getEncoder().encodeToString(archive.bytes(name)));
            } else if (archive.json(name) instanceof ObjectNode front) {
                front.remove(List.of("title", "projectTitle", "slug", "originalSlug", "exportedAt", "checksums"));
                contents.add(name + " " + Json.write(sorted(front)));
            } else {
                archive.json(name).forEach(record -> contents.add(name + " " + Json.write(sorted(record))));
            }
        }
        return contents.toString();
    }

    private static JsonNode sorted(JsonNode value) {
        if (value.isArray()) {
            return Json.array()
                    .addAll(value.valueStream().map(SameProject::sorted).toList());
        }
        var fields = new TreeMap<String, JsonNode>();
        value.forEachEntry((key, member) -> fields.put(key, sorted(member)));
        return value.isObject() ? Json.object().setAll(fields) : value;
    }

    private static String numbered(String text, Pattern id) {
        var numbers = new HashMap<String, Integer>();
        return id.matcher(text)
                .replaceAll(found -> "#" + numbers.computeIfAbsent(found.group(), unseen -> numbers.size()));
    }
}
