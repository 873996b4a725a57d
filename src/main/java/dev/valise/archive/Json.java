package dev.valise.archive;

import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** JSON trees that come back as they were written: in their key order, and with each number's spelling. */
public final class Json {

    private static final int DEEPEST_TRUSTED = 2_000;
    private static final JsonFactory TRUSTED = parsers(DEEPEST_TRUSTED);
    private static final JsonFactory UNTRUSTED = parsers(Limits.DEFAULT.depth());

    private Json() {}

    /**
     * Parses JSON that Valise wrote or has checked.
     *
     * @throws JacksonException unless the text is exactly one JSON value
     */
    public static JsonNode parse(String json) {
        return parse(TRUSTED, json, Integer.MAX_VALUE);
    }

    /** Parses a user's text. Empty if it is not JSON, or is deeper or larger than the default limits allow. */
    public static Optional<JsonNode> tryParse(String json) {
        try {
            return Optional.of(parse(UNTRUSTED, json, Limits.DEFAULT.valuesPerRecord()));
        } catch (JacksonException notJson) {
            return Optional.empty();
        }
    }

    /** Compact JSON, in which U+0000 and lone surrogates are escapes, so that any UTF-8 store can hold it. */
    public static String write(JsonNode node) {
        return JsonEncoder.escapeLoneSurrogates(JsonWriter.MAPPER.writeValueAsString(node));
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    /** Parsers that limit only the depth: lengths are bounded by the size of a record. */
    static JsonFactory parsers(int depth) {
        return JsonFactory.builder()
                .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
                .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(depth)
                        .maxStringLength(Integer.MAX_VALUE)
                        .maxNumberLength(Integer.MAX_VALUE)
                        .maxNameLength(Integer.MAX_VALUE)
                        .maxDocumentLength(-1)
                        .maxTokenCount(-1)
                        .build())
                .build();
    }

    private static JsonNode parse(JsonFactory parsers, String json, int mostValues) {
        try (JsonParser parser = parsers.createParser(ObjectReadContext.empty(), json)) {
            if (parser.nextToken() == null) {
                throw new StreamReadException(parser, "The text is empty");
            }
            JsonNode node = JsonTree.read(parser, mostValues, key -> {});
            if (parser.nextToken() != null) {
                throw new StreamReadException(parser, "More text follows the value");
            }
            return node;
        }
    }
}
