package dev.valise.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.RawValue;

class JsonTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.0",
                "1e0",
                "-0",
                "-0.0",
                "1E400",
                "1e-999999999999",
                "0.10",
                "9223372036854775808",
                "0.123456789012345678901234567890123456789012345678901234567890"
            })
    void aNumberComesBackAsItWasSpelled(String number) {
        assertThat(Json.parse(number).isNumber()).isTrue();
        assertThat(Json.parse(number).asString()).isEqualTo(number);
        assertThat(Json.write(Json.parse("[" + number + "]"))).isEqualTo("[" + number + "]");
    }

    @Test
    void aSpelledNumberAnswersForItsValue() {
        assertThat(Json.parse("-0").isIntegralNumber()).isTrue();
        assertThat(Json.parse("2.0").isIntegralNumber()).isFalse();
        assertThat(Json.parse("2.0").intValue()).isEqualTo(2);
        assertThat(Json.parse("2.5e1").asLong()).isEqualTo(25);
        assertThat(Json.parse("2.50").decimalValue()).isEqualTo(new BigDecimal("2.50"));
        assertThat(Json.parse("7")).isEqualTo(Json.array().add(7).get(0));
    }

    @Test
    void aHostileNumberIsNeverWorkedOut() {
        for (String number : List.of("1e999999999", "9".repeat(2_000_000))) {
            JsonNode node = Json.parse(number);
            assertThat(node.canConvertToLong()).isFalse();
            assertThat(node.asInt(7)).isEqualTo(7);
            assertThat(node.asBigInteger().bitLength()).isLessThan(2_000);
            assertThat(Json.write(node)).isEqualTo(number);
        }
    }

    @Test
    void textAndKeyOrderSurviveAndOnlyWhatUtf8CannotStoreIsEscaped() {
        String json = "{\"z\":\"\\u0000 \\ud800x \\udc00 \\ud800😀 שלום é/\",\"a\\udfff\\u0001\\ud800\":null}";

        assertThat(Json.write(Json.parse(json))).isEqualTo(json);
        assertThat(generated(JsonWriter::compact, Json.parse(json))).isEqualTo(json);
    }

    @Test
    void anEmojiIsNotTornAtTheEndOfABuffer() {
        String json = "\"" + "😀a".repeat(20_000) + "\"";

        assertThat(generated(JsonWriter::compact, Json.parse(json))).isEqualTo(json);
    }

    @Test
    void aRawValueIsWrittenAsItIs() {
        ObjectNode node = Json.object().putRawValue("body", new RawValue("[1.50, \"é\"]"));

        assertThat(Json.write(node)).isEqualTo("{\"body\":[1.50, \"é\"]}");
        assertThat(generated(JsonWriter::compact, node)).isEqualTo(Json.write(node));
    }

    @Test
    void prettyJsonIsLaidOutAsJavaScriptDoesIt() {
        assertThat(generated(JsonWriter::pretty, Json.parse("{\"a\":[1.0,{}],\"b\":[]}")))
                .isEqualTo("{\n  \"a\": [\n    1.0,\n    {}\n  ],\n  \"b\": []\n}");
    }

    @Test
    void closingAGeneratorCompletesNothingAndLeavesTheStreamOpen() {
        var out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        };
        try (JsonGenerator json = JsonWriter.compact(out)) {
            json.writeStartArray().writeNumber(1);
        }

        assertThat(out.toString(UTF_8)).isEqualTo("[1");
    }

    @Test
    void onlyExactlyOneValueOfModestDepthIsParsed() {
        for (String text : List.of("", "{", "[1", "1 2", "plain words", "[".repeat(100_000) + "]".repeat(100_000))) {
            assertThat(Json.tryParse(text)).isEmpty();
            assertThatThrownBy(() -> Json.parse(text)).isInstanceOf(JacksonException.class);
        }
        assertThat(Json.tryParse(" [] ")).contains(Json.array());
    }

    private static String generated(Function<OutputStream, JsonGenerator> writer, JsonNode node) {
        var out = new ByteArrayOutputStream();
        try (JsonGenerator json = writer.apply(out)) {
            json.writeTree(node);
        }
        return out.toString(UTF_8);
    }
}
