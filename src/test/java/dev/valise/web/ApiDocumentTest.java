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
import tools.jackson.databind.json.JsonMapper;

class ApiDocumentTest {

    private final Client client = TestService.shared().client();

    @Test
    void theCommittedDocumentIsTheServedOne() throws IOException {
        JsonNode served = client.get("/v3/api-docs").expect(200).json();
        try (OutputStream out = Files.newOutputStream(Path.of("target", "openapi.json"));
                JsonGenerator json = JsonWriter.pretty(out)) {
            json.writeTree(served);
        }

        assertThat(served.equals(JsonMapper.shared().readTree(Path.of("docs", "openapi.json"))))
                .as("If the API was meant to change, copy target/openapi.json to docs/")
                .isTrue();
    }

    @Test
    void theExplorerIsServed() {
        assertThat(client.get(client.get("/docs").expect(302).header("Location"))
                        .text())
                .contains("swagger-ui");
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
