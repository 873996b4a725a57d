package dev.valise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import tools.jackson.databind.JsonNode;

/** Calls a running Valise over HTTP. An option is written {@code name=value}, and encoded here. */
public record Client(URI base, Map<String, String> headers) {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String BOUNDARY = "valise-test-boundary-7f3a9c";

    public static Client at(int port) {
        return new Client(URI.create("http://127.0.0.1:" + port), Map.of());
    }

    public Client with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(base, more);
    }

    public Answer preview(byte[] archive) {
        return post("/projects/preview", archive);
    }

    public Answer importArchive(byte[] archive, String... options) {
        return post("/projects/import", archive, options);
    }

    public Answer export(String id, String... options) {
        return get("/projects/" + id + "/export", options);
    }

    public Answer report(String id, String... options) {
        return get("/projects/" + id + "/export/report", options);
    }

    public Answer convert(byte[] archive, String... options) {
        return post("/convert", archive, options);
    }

    /** In tree order. */
    public List<JsonNode> elements(String id) {
        return all("/projects/" + id + "/elements");
    }

    /** The first element with this title, with its HTML. */
    public JsonNode element(String id, String title) {
        JsonNode found = elements(id).stream()
                .filter(element -> element.get("title").asString().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No element is titled " + title));
        return get("/projects/" + id + "/elements/" + found.get("id").asString())
                .expect(200)
                .json();
    }

    /** The items of every page of a list. */
    public List<JsonNode> all(String path, String... options) {
        var items = new ArrayList<JsonNode>();
        for (String cursor = ""; cursor != null; ) {
            var paged = new ArrayList<>(List.of(options));
            paged.add("cursor=" + cursor);
            JsonNode page = get(path, paged.toArray(String[]::new)).expect(200).json();
            page.get("items").forEach(items::add);
            cursor = page.get("next").stringValue(null);
        }
        return items;
    }

    public Answer get(String path, String... options) {
        return send("GET", path + query(options), BodyPublishers.noBody());
    }

    public Answer post(String path, byte[] body, String... options) {
        return send("POST", path + query(options), BodyPublishers.ofByteArray(body));
    }

    /** As a browser's form, with the options as fields after the file. */
    public Answer postForm(String path, String fileName, byte[] file, String... options) {
        String part = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=";
        var rest = new StringBuilder("\r\n");
        for (String option : options) {
            String[] pair = option.split("=", 2);
            rest.append("%s\"%s\"\r\n\r\n%s\r\n".formatted(part, pair[0], pair[1]));
        }
        BodyPublisher body = BodyPublishers.concat(
                BodyPublishers.ofString(part + "\"file\"; filename=\"" + fileName + "\"\r\n\r\n"),
                BodyPublishers.ofByteArray(file),
                BodyPublishers.ofString(rest + "--" + BOUNDARY + "--\r\n"));
        return with("Content-Type", "multipart/form-data; boundary=" + BOUNDARY).send("POST", path, body);
    }

    public Answer patch(String id, JsonNode changes) {
        return with("Content-Type", "application/json")
                .send("PATCH", "/projects/" + id, BodyPublishers.ofString(changes.toString()));
    }

    public Answer delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    public Answer send(String method, String pathAndQuery, BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(pathAndQuery))
                .method(method, body)
                .timeout(Duration.ofMinutes(3));
        headers.forEach(request::header);
        try {
            return new Answer(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static String query(String... options) {
        var query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (String option : options) {
            String[] pair = option.split("=", 2);
            query.add(pair[0] + "=" + URLEncoder.encode(pair[1], UTF_8));
        }
        return query.toString();
    }
}
