package dev.valise.benchmark;

import dev.valise.archive.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;

/** The files of an archive that is being made up. */
record Folder(Path root) {

    OutputStream create(String name) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.newOutputStream(file);
    }

    void write(String name, byte[] bytes) throws IOException {
        try (OutputStream out = create(name)) {
            out.write(bytes);
        }
    }

    void json(String name, Consumer<JsonGenerator> content) throws IOException {
        try (OutputStream out = create(name);
                JsonGenerator json = JsonWriter.pretty(out)) {
            content.accept(json);
        }
    }

    void list(String name, int count, IntFunction<JsonNode> item) throws IOException {
        json(name, json -> list(json, count, item));
    }

    static void list(JsonGenerator json, int count, IntFunction<JsonNode> item) {
        json.writeStartArray();
        for (int i = 0; i < count; i++) {
            json.writeTree(item.apply(i));
        }
        json.writeEndArray();
    }
}
