package dev.valise.format.inkweld;

import static java.util.Objects.requireNonNull;

import dev.valise.archive.ArchiveWriter;
import dev.valise.archive.JsonWriter;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The JSON files of an archive that is being written. */
final class Bundle {
    private final ArchiveWriter out;
    private final Map<String, ArchiveWriter.Draft> drafts = new HashMap<>();

    Bundle(ArchiveWriter out) {
        this.out = out;
    }

    /** Streams a list into the archive. */
    void write(ListFile file, Producer records) throws IOException {
        out.write(file.fileName(), list(records));
    }

    /** Writes a list aside: for its checksum, or to fill it while another is being written. */
    void draft(ListFile file, Producer records) throws IOException {
        ArchiveWriter.Draft draft = out.draft(list(records));
        drafts.put(file.fileName(), draft);
    }

    void add(ListFile drafted) throws IOException {
        out.add(drafted.fileName(), requireNonNull(drafts.get(drafted.fileName())));
    }

    /** The elements and the media index must have been drafted. */
    void writeFront(ObjectNode manifest, ObjectNode project) throws IOException {
        ArchiveWriter.Draft projectFile = out.draft(whole(project));
        drafts.put(InkweldFiles.PROJECT, projectFile);
        Checksums.state(manifest, drafts);
        out.write(InkweldFiles.MANIFEST, whole(manifest));
        out.add(InkweldFiles.PROJECT, projectFile);
    }

    static ArchiveWriter.Content whole(JsonNode value) {
        return stream -> {
            try (JsonGenerator json = JsonWriter.pretty(stream)) {
                json.writeTree(value);
            }
        };
    }

    private static ArchiveWriter.Content list(Producer records) {
        return stream -> {
            try (JsonGenerator json = JsonWriter.pretty(stream)) {
                json.writeStartArray();
                records.produce(json::writeTree);
                json.writeEndArray();
            }
        };
    }

    /** Hands over the records of one list, in their order. */
    @FunctionalInterface
    interface Producer {
        void produce(Consumer<ObjectNode> list) throws IOException;
    }
}
