package dev.valise.format;

import dev.valise.archive.Json;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** Values that break careless importers. */
public final class Awkward {

    /** Every one is legal in a JSON string. */
    public static final List<String> PIECES = List.of(
            "plain",
            " ",
            "\0",
            "\ud83d",
            "\udc00",
            "\uffff0041",
            "🧳👩‍👧",
            "שלום مرحبا",
            "龍の巣",
            "Cafe\u0301",
            "\"'; drop table element; --",
            "\\u0000\\",
            "<script>&amp;</script>",
            "../../etc",
            "@column",
            "%s $1 {{x}}",
            "line\r\nend\t\u2028",
            "long ".repeat(1_000));

    private static final List<String> NUMBERS = List.of(
            "0", "-0", "1.0", "1e0", "1E400", "0.1000000000000000000000000000001", "123456789012345678901234567890");

    private Awkward() {}

    /** Never blank. */
    public static Arbitrary<String> text() {
        return Arbitraries.of(PIECES).list().ofMaxSize(4).map(pieces -> "x" + String.join("", pieces));
    }

    /** Fields that no format knows, to be added to a record. */
    public static Arbitrary<ObjectNode> unknownFields() {
        return Arbitraries.maps(text().map(key -> "future " + key), value(2))
                .ofMaxSize(2)
                .map(Awkward::object);
    }

    /** A real PNG, different for each colour. */
    public static byte[] png(int rgb) {
        var image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, rgb);
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Arbitrary<JsonNode> value(int depth) {
        Arbitrary<JsonNode> simple = Arbitraries.oneOf(
                text().<JsonNode>map(StringNode::valueOf),
                Arbitraries.of(NUMBERS).map(Json::parse),
                Arbitraries.of("null", "true", "[]", "{}", "\"\"", "\"@column\"")
                        .map(Json::parse));
        if (depth == 0) {
            return simple;
        }
        return Arbitraries.oneOf(
                simple,
                value(depth - 1)
                        .list()
                        .ofMaxSize(2)
                        .<JsonNode>map(items -> Json.array().addAll(items)),
                Arbitraries.maps(text(), value(depth - 1)).ofMaxSize(2).<JsonNode>map(Awkward::object));
    }

    private static ObjectNode object(Map<String, JsonNode> fields) {
        return Json.object().setAll(fields);
    }
}
