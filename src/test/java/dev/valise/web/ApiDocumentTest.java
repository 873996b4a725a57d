package dev.valise.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Client;
import dev.valise.TestService;
import dev.valise.archive.JsonWriter;
import dev.valise.report.ErrorCode;
import dev.valise.report.FindingCode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;

class ApiDocumentTest {

    private final Client client = TestService.shared().client();

    @Test
    void theServedDocumentDescribesTheControllers() throws IOException {
        JsonNode generated;
        try (TestService service = TestService.start(
                "springdoc.api-docs.enabled=true",
                "springdoc.api-docs.path=/generated",
                "springdoc.default-produces-media-type=application/json",
                "springdoc.writer-with-order-by-keys=true")) {
            generated = service.client().get("/generated").expect(200).json();
        }
        try (OutputStream out = Files.newOutputStream(Path.of("target", "openapi.json"));
                JsonGenerator json = JsonWriter.pretty(out)) {
            json.writeTree(generated);
        }

        assertThat(generated.equals(client.get("/v3/api-docs").expect(200).json()))
                .as("If the API was meant to change, copy target/openapi.json to docs/")
                .isTrue();
    }

    @Test
    void everyCodeIsExplainedInTheDocs() throws IOException {
        Stream<String> codes = Stream.concat(
                Stream.of(ErrorCode.values()).map(ErrorCode::id),
                Stream.of(FindingCode.values()).map(FindingCode::id));

        assertThat(Files.readString(Path.of("docs", "errors.md")))
                .contains(codes.map(code -> "| `" + code + "` |").toList());
    }
}
