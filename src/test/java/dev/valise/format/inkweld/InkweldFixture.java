package dev.valise.format.inkweld;

import dev.valise.archive.Json;
import dev.valise.archive.TestArchive;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds Inkweld archives for tests. Each method that adds a record returns it, to be changed further. */
public final class InkweldFixture {
    static final String NOW = "2026-02-01T10:00:00.000Z";

    private static final List<String> REQUIRED_LISTS = List.of("elements", "documents", "worldbuilding");

    private final ObjectNode manifest;
    private final ObjectNode project;
    private final Map<String, ArrayNode> lists = new LinkedHashMap<>();
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, Integer> levels = new HashMap<>();

    public InkweldFixture(String name) {
        manifest = Json.object()
                .put("version", 2)
                .put("exportedAt", NOW)
                .put("projectTitle", name)
                .put("originalSlug", "salt-road");
        project = Json.object().put("title", name).put("slug", "salt-road");
        REQUIRED_LISTS.forEach(this::list);
    }

    /** A sound project with some of everything. Its titles are plain words. */
    public static TestArchive sample(String name) {
        return SaltRoad.named(name).archive();
    }

    public TestArchive archive() {
        TestArchive archive =
                TestArchive.empty().with("manifest.json", manifest).with("project.json", project);
        for (Map.Entry<String, ArrayNode> list : lists.entrySet()) {
            archive = archive.with(list.getKey() + ".json", list.getValue());
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            archive = archive.with(file.getKey(), file.getValue());
        }
        return archive;
    }

    public byte[] zip() {
        return archive().zip();
    }

    public ObjectNode manifest() {
        return manifest;
    }

    public ObjectNode project() {
        return project;
    }

    /** The list in the file of this name, less {@code .json}. */
    public ArrayNode list(String name) {
        return lists.computeIfAbsent(name, absent -> Json.array());
    }

    /** Add elements in tree order. The parent is null at the top. */
    public ObjectNode element(String id, String name, String type, String parentId) {
        int level = levels.getOrDefault(parentId, -1) + 1;
        levels.put(id, level);
        int order = list("elements").size();
        return list("elements")
                .addObject()
                .put("id", id)
                .put("name", name)
                .put("type", type)
                .put("order", order)
                .put("level", level)
                .put("parentId", parentId)
                .put("expandable", type.equals("FOLDER"))
                .put("version", 0)
                .set("metadata", Json.object());
    }

    /** Adds an element and its text, and returns the text's record. */
    public ObjectNode document(String id, String name, String parentId, JsonNode... blocks) {
        element(id, name, "ITEM", parentId);
        return text(id, blocks);
    }

    public ObjectNode text(String elementId, JsonNode... blocks) {
        return list("documents").addObject().put("elementId", elementId).set("content", array(blocks));
    }

    /** Adds an element and its worldbuilding record, and returns the record's data. */
    public ObjectNode entry(String id, String name, String parentId, String schemaId) {
        element(id, name, "WORLDBUILDING", parentId).put("schemaId", schemaId);
        return list("worldbuilding")
                .addObject()
                .put("elementId", id)
                .put("schemaId", schemaId)
                .putObject("data");
    }

    /** A timeline, canvas or chart at the top of the tree. */
    public ObjectNode drawing(String id, String name, String type, String configKey, JsonNode config) {
        ObjectNode element = element(id, name, type, null);
        element.withObjectProperty("metadata").put(configKey, Json.write(config));
        return element;
    }

    public ObjectNode schema(String id, String name, JsonNode... tabs) {
        return list("schemas")
                .addObject()
                .put("id", id)
                .put("name", name)
                .put("icon", "category")
                .put("description", "")
                .put("version", 1)
                .set("tabs", array(tabs));
    }

    public ObjectNode relationshipType(String id, String name, String inverseLabel) {
        ObjectNode type = list("relationship-types")
                .addObject()
                .put("id", id)
                .put("name", name)
                .put("inverseLabel", inverseLabel)
                .put("showInverse", true)
                .put("category", "custom")
                .put("isBuiltIn", false);
        type.putObject("sourceEndpoint").putArray("allowedSchemas");
        type.putObject("targetEndpoint").putArray("allowedSchemas");
        return type;
    }

    public ObjectNode relationship(String id, String source, String typeId, String target) {
        return list("relationships")
                .addObject()
                .put("id", id)
                .put("sourceElementId", source)
                .put("targetElementId", target)
                .put("relationshipTypeId", typeId)
                .put("createdAt", NOW)
                .put("updatedAt", NOW);
    }

    public ObjectNode tag(String id, String name, String... elementIds) {
        for (String elementId : elementIds) {
            assignment("element-tags", elementId).put("tagId", id);
        }
        return list("tags")
                .addObject()
                .put("id", id)
                .put("name", name)
                .put("icon", "label")
                .put("color", "#00897B");
    }

    public ObjectNode picture(String mediaId, byte[] png, String... taggedElementIds) {
        for (String elementId : taggedElementIds) {
            assignment("media-tags", elementId).put("mediaId", mediaId);
        }
        String path = "media/" + mediaId + ".png";
        files.put(path, png);
        return list("media-index")
                .addObject()
                .put("mediaId", mediaId)
                .put("mimeType", "image/png")
                .put("size", png.length)
                .put("filename", mediaId + ".png")
                .put("archivePath", path);
    }

    public ObjectNode snapshot(String documentId, String name, String xml) {
        return list("snapshots")
                .addObject()
                .put("documentId", documentId)
                .put("name", name)
                .put("xmlContent", xml)
                .put("createdAt", NOW);
    }

    /** Each part is a node, or a string for plain text. */
    public static ObjectNode paragraph(Object... parts) {
        return node("paragraph", parts);
    }

    public static ObjectNode node(String type, Object... parts) {
        ObjectNode node = Json.object().put("type", type);
        for (Object part : parts) {
            node.withArrayProperty("content").add(part instanceof JsonNode child ? child : words(part.toString()));
        }
        return node;
    }

    public static ObjectNode marked(String text, String mark, String... attributes) {
        return words(text).set("marks", array(node(mark).set("attrs", object(attributes))));
    }

    public static ObjectNode mention(String elementId, String text) {
        return node("elementRef")
                .set(
                        "attrs",
                        object("elementId", elementId, "displayText", text, "relationshipTypeId", "referenced-in"));
    }

    public static ObjectNode image(String address, String alt) {
        return node("image").set("attrs", object("src", address, "alt", alt));
    }

    public static ObjectNode tab(String label, JsonNode... fields) {
        return object("key", label.toLowerCase(Locale.ROOT), "label", label).set("fields", array(fields));
    }

    public static ObjectNode field(String key, String label, String type) {
        return object("key", key, "label", label, "type", type);
    }

    /** Keys and their values, in turn. */
    public static ObjectNode object(String... pairs) {
        ObjectNode object = Json.object();
        for (int i = 0; i < pairs.length; i += 2) {
            object.put(pairs[i], pairs[i + 1]);
        }
        return object;
    }

    public static ArrayNode array(JsonNode... items) {
        return Json.array().addAll(List.of(items));
    }

    public static ArrayNode strings(String... items) {
        ArrayNode array = Json.array();
        Stream.of(items).forEach(array::add);
        return array;
    }

    private static ObjectNode words(String text) {
        return object("type", "text", "text", text);
    }

    private ObjectNode assignment(String file, String elementId) {
        String id = "old-" + file + "-" + list(file).size();
        return list(file).addObject().put("id", id).put("elementId", elementId).put("createdAt", NOW);
    }
}
