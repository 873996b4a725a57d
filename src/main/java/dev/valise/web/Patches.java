package dev.valise.web;

import dev.valise.report.ErrorCode;
import dev.valise.report.Finding;
import dev.valise.report.ValiseException;
import dev.valise.transfer.ProjectChanges;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a JSON merge patch of a project, whatever content type it claims: {@code curl -d} claims a form. */
final class Patches {

    private static final int LONGEST = 1 << 20;
    private static final Set<String> FIELDS = Set.of("name", "slug", "description");

    private Patches() {}

    static ProjectChanges read(HttpServletRequest request) {
        JsonNode patch = parse(request);
        for (Map.Entry<String, JsonNode> field : patch.properties()) {
            if (!FIELDS.contains(field.getKey())) {
                throw refusal(
                        "Only name, slug and description can be changed, not " + Finding.quote(field.getKey()) + ".");
            }
            boolean removal =
                    field.getKey().equals("description") && field.getValue().isNull();
            if (!field.getValue().isString() && !removal) {
                throw refusal("The " + field.getKey() + " must be text.");
            }
        }
        return new ProjectChanges(
                patch.path("name").stringValue(null),
                patch.path("slug").stringValue(null),
                patch.path("description").stringValue(null),
                patch.path("description").isNull());
    }

    private static JsonNode parse(HttpServletRequest request) {
        String advice = "The body must be a JSON object of at most 1 MiB, such as {\"name\": \"New name\"}.";
        try {
            byte[] body = request.getInputStream().readNBytes(LONGEST + 1);
            JsonNode patch = body.length > LONGEST ? null : JsonMapper.shared().readTree(body);
            if (patch == null || !patch.isObject()) {
                throw refusal(advice);
            }
            return patch;
        } catch (IOException | JacksonException e) {
            throw new ValiseException(ErrorCode.BAD_REQUEST, advice, e);
        }
    }

    private static ValiseException refusal(String detail) {
        return new ValiseException(ErrorCode.BAD_REQUEST, detail);
    }
}
