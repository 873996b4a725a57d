package dev.valise.benchmark;

import dev.valise.archive.Json;
import java.io.IOException;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** An Inkweld project: documents in folders of twenty, as many characters, their relationships, and pictures. */
final class Novel {

    private static final String TIME = "2026-02-01T12:00:00.000Z";
    private static final int PER_FOLDER = 20;
    private static final int PICTURE_SIZE = 200_000;

    private final Filler filler = new Filler();
    private final int paragraphs;
    private final List<String> documents;
    private final List<String> people;
    private final List<String> pictures;

    Novel(int documents, int paragraphs, int pictures) {
        this.paragraphs = paragraphs;
        this.documents = filler.ids(documents);
        this.people = filler.ids(documents);
        this.pictures = filler.ids(pictures).stream().map(id -> "img-" + id).toList();
    }

    void writeTo(Folder folder) throws IOException {
        folder.json(
                "manifest.json",
                json -> json.writeTree(Json.object()
                        .put("version", 2)
                        .put("exportedAt", TIME)
                        .put("projectTitle", "Novel")
                        .put("originalSlug", "novel")));
        folder.json(
                "project.json",
                json -> json.writeTree(Json.object().put("title", "Novel").put("slug", "novel")));
        folder.list("elements.json", 2 * documents.size() / PER_FOLDER * (PER_FOLDER + 1), this::element);
        folder.list("documents.json", documents.size(), this::document);
        folder.list("worldbuilding.json", people.size(), this::character);
        folder.list("schemas.json", 1, i -> schema());
        folder.list("relationships.json", 5 * people.size(), i -> relationship());
        folder.list(
                "relationship-types.json",
                1,
                i -> Json.object()
                        .put("id", "ally")
                        .put("name", "Ally")
                        .put("inverseLabel", "Ally")
                        .put("showInverse", true));
        for (String picture : pictures) {
            folder.write(path(picture), filler.picture(PICTURE_SIZE));
        }
        folder.list(
                "media-index.json",
                pictures.size(),
                i -> Json.object()
                        .put("mediaId", pictures.get(i))
                        .put("mimeType", "image/png")
                        .put(
                                "size",
                                folder.root()
                                        .resolve(path(pictures.get(i)))
                                        .toFile()
                                        .length())
                        .put("archivePath", path(pictures.get(i))));
    }

    private JsonNode element(int order) {
        int folder = order / (PER_FOLDER + 1);
        ObjectNode element = Json.object().put("name", filler.words(3)).put("order", order);
        element.putObject("metadata");
        if (order % (PER_FOLDER + 1) == 0) {
            return element.put("id", "folder-" + folder)
                    .put("type", "FOLDER")
                    .put("level", 0)
                    .putNull("parentId")
                    .put("expandable", true);
        }
        int number = order - folder - 1;
        element.put("level", 1).put("parentId", "folder-" + folder);
        return number < documents.size()
                ? element.put("id", documents.get(number)).put("type", "ITEM")
                : element.put("id", people.get(number - documents.size()))
                        .put("type", "WORLDBUILDING")
                        .put("schemaId", "character-v1");
    }

    private JsonNode document(int number) {
        ObjectNode document = Json.object().put("elementId", documents.get(number));
        ArrayNode blocks = document.putArray("content");
        for (int i = 0; i < paragraphs; i++) {
            ArrayNode line = node(blocks, "paragraph").putArray("content");
            node(line, "text").put("text", filler.words(60) + " ");
            node(node(line, "text").put("text", filler.words(4)).putArray("marks"), "em");
            node(line, "text").put("text", " " + filler.words(36));
            if (i % 5 == 0) {
                node(line, "elementRef")
                        .putObject("attrs")
                        .put("elementId", filler.oneOf(people))
                        .put("elementType", "WORLDBUILDING")
                        .put("displayText", filler.words(1));
            }
        }
        node(node(blocks, "paragraph").putArray("content"), "image")
                .putObject("attrs")
                .put("src", "media:" + filler.oneOf(pictures));
        return document;
    }

    private JsonNode character(int number) {
        ObjectNode entry = Json.object().put("elementId", people.get(number)).put("schemaId", "character-v1");
        entry.putObject("data").put("summary", filler.words(4 * paragraphs)).put("looks.hair", filler.words(1));
        return entry;
    }

    private JsonNode relationship() {
        return Json.object()
                .put("id", filler.id())
                .put("sourceElementId", filler.oneOf(people))
                .put("targetElementId", filler.oneOf(people))
                .put("relationshipTypeId", "ally")
                .put("createdAt", TIME)
                .put("updatedAt", TIME);
    }

    private static JsonNode schema() {
        ObjectNode schema =
                Json.object().put("id", "character-v1").put("name", "Character").put("version", 1);
        ArrayNode fields = schema.putArray("tabs")
                .addObject()
                .put("key", "main")
                .put("label", "Main")
                .putArray("fields");
        node(fields, "textarea").put("key", "summary").put("label", "Summary");
        node(fields, "text").put("key", "looks.hair").put("label", "Hair");
        return schema;
    }

    private static ObjectNode node(ArrayNode parent, String type) {
        return parent.addObject().put("type", type);
    }

    private static String path(String picture) {
        return "media/" + picture + ".png";
    }
}
