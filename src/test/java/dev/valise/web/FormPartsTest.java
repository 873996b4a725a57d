package dev.valise.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FormPartsTest {

    private static final String BOUNDARY = "--abab";
    private static final String DELIMITER = "\r\n--" + BOUNDARY;

    @Property(tries = 500, seed = "1")
    void contentThatResemblesTheBoundaryArrivesWholeInPiecesOfAnySize(
            @ForAll("contents") List<String> contents, @ForAll @IntRange(min = 1, max = 40) int piece)
            throws IOException {
        var body = new StringBuilder();
        contents.forEach(
                content -> body.append(DELIMITER).append("\r\nName: é\r\n\r\n").append(content));

        assertThat(split(body.append(DELIMITER).append("--").substring(2), piece))
                .isEqualTo(contents.stream()
                        .map(content -> "Name: é\r\n\r\n" + content)
                        .toList());
    }

    @Provide
    Arbitrary<List<String>> contents() {
        return Arbitraries.of("\r", "\n", "\r\n", "-", "--", "ab", "a", "é", "\r\n----aba", BOUNDARY)
                .list()
                .ofMaxSize(30)
                .map(pieces -> String.join("", pieces))
                .filter(content -> !content.contains(DELIMITER))
                .list()
                .ofMaxSize(4);
    }

    @Test
    void aPreamblePaddingAndAnEpilogueAreSkipped() throws IOException {
        String body = "Preamble" + DELIMITER + " \t\r\nA: b\r\n\r\ntext" + DELIMITER + "--\r\nEpilogue";

        assertThat(split(body, 1_000)).containsExactly("A: b\r\n\r\ntext");
    }

    @Test
    void aBodyCutAnywhereIsRefused() {
        String body = DELIMITER + "\r\nA: b\r\n\r\ntext" + DELIMITER + "--";

        for (int length = 0; length < body.length(); length++) {
            String cut = body.substring(0, length);
            assertThatIOException().as(cut).isThrownBy(() -> split(cut, 7));
        }
    }

    @Test
    void endlessHeadersAreRefused() {
        assertThatIOException()
                .isThrownBy(() -> split(DELIMITER + "\r\nA: " + "b".repeat(9_000), 1_000))
                .withMessageContaining("too long");
    }

    private static List<String> split(String body, int piece) throws IOException {
        var inPieces = new ByteArrayInputStream(body.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, piece));
            }
        };
        var parts = new FormParts(inPieces, BOUNDARY.getBytes(UTF_8));
        var found = new ArrayList<String>();
        while (parts.next()) {
            found.add(parts.headers() + new String(parts.readAllBytes(), UTF_8));
        }
        return found;
    }
}
