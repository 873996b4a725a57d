package dev.valise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.archive.TestArchive;
import java.net.http.HttpResponse;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the service answered. */
public record Answer(HttpResponse<byte[]> response) {

    public int status() {
        return response.statusCode();
    }

    /** Null if there is none. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(bytes());
    }

    public Answer expect(int status) {
        assertThat(status()).as(this::text).isEqualTo(status);
        return this;
    }

    /** Demands a problem with this code, and returns its detail. */
    public String problem(int status, String code) {
        expect(status);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(field("code")).as(this::text).isEqualTo(code);
        return field("detail");
    }

    public TestArchive archive() {
        return TestArchive.of(expect(200).bytes());
    }

    public String field(String name) {
        return json().required(name).asString();
    }

    public String id() {
        assertThat(status()).as(this::text).isBetween(200, 202);
        return field("id");
    }

    /** Each as one line: {@code warning MissingFile data.json: assets[3] | message}. */
    public List<String> findings() {
        assertThat(json().has("findings")).as(this::text).isTrue();
        return json().get("findings")
                .valueStream()
                .map(finding -> "%s %s %s | %s"
                        .formatted(
                                finding.get("severity").asString(),
                                finding.get("code").asString(),
                                finding.get("where").asString(),
                                finding.get("message").asString()))
                .toList();
    }

    public List<String> warnings() {
        return findings().stream().filter(line -> line.startsWith("warning")).toList();
    }
}
