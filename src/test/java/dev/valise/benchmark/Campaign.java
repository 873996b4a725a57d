package dev.valise.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.valise.archive.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A Mimir campaign. Each module has a map of 4 MB with 250 tokens, 25 documents, 10 characters and 5 pictured NPCs. */
final class Campaign {

    private static final String TIME = "2026-02-01 12:00:00";
    private static final List<String> SCORES = List.of(
            "strength",
            "dexterity",
            "constitution",
            "intelligence",
            "wisdom",
            "charisma",
            "cp",
            "sp",
            "ep",
            "gp",
            "pp");

    private final Filler filler = new Filler();
    private final String id = filler.id();
    private final List<String> modules;
    private final List<String> maps;
    private final List<String> npcs;
    private final List<JsonNode> assets = new ArrayList<>();

    Campaign(int modules) {
        this.modules = filler.ids(modules);
        this.maps = filler.ids(modules);
        this.npcs = filler.ids(5 * modules);
    }

    void writeTo(Folder folder) throws IOException {
        for (String map : maps) {
            String picture = Base64.getEncoder().encodeToString(filler.picture(3_000_000));
            ObjectNode uvtt = Json.object().put("format", 0.3).put("image", picture);
            addAsset(
                    folder,
                    map,
                    ".uvtt",
                    "application/octet-stream",
                    Json.write(uvtt).getBytes(UTF_8));
        }
        for (String npc : npcs) {
            addAsset(folder, npc, ".png", "image/png", filler.picture(300_000));
        }
        Map<String, Records> lists = lists();
        folder.json("manifest.json", json -> json.writeTree(manifest(lists)));
        folder.json("data.json", json -> {
            json.writeStartObject().writeName("campaign").writeTree(record(id).put("name", "Campaign"));
            json.writeArrayPropertyStart("sources").writeEndArray();
            lists.forEach((name, records) -> Folder.list(json.writeName(name), records.count(), records.item()));
            json.writeEndObject();
        });
    }

    private Map<String, Records> lists() {
        int size = modules.size();
        var lists = new LinkedHashMap<String, Records>();
        lists.put(
                "modules",
                new Records(
                        size, i -> named(modules.get(i)).put("campaign_id", id).put("module_number", i + 1)));
        lists.put("documents", new Records(25 * size, this::document));
        lists.put("characters", new Records(10 * size, i -> character()));
        lists.put("maps", new Records(size, this::map));
        lists.put("tokens", new Records(250 * size, i -> token()));
        lists.put("module_monsters", new Records(0, i -> Json.object()));
        lists.put(
                "module_npcs",
                new Records(
                        npcs.size(),
                        i -> named(npcs.get(i))
                                .put("module_id", filler.oneOf(modules))
                                .put("description", filler.words(40))
                                .put("token_asset_id", "file-" + npcs.get(i))));
        lists.put("assets", new Records(assets.size(), assets::get));
        return lists;
    }

    private static JsonNode manifest(Map<String, Records> lists) {
        ObjectNode manifest = Json.object()
                .put("version", "2.0")
                .put("format", "mimir-campaign")
                .put("created_at", "2026-02-01T12:00:00Z")
                .put("campaign_name", "Campaign")
                .put("mimir_version", "0.7.0");
        lists.forEach((name, records) -> manifest.withObjectProperty("counts").put(name, records.count()));
        manifest.putArray("catalog_references");
        return manifest;
    }

    private JsonNode document(int number) {
        String content = Stream.generate(() -> "## %s\n\n%s {@item %s|PHB} *%s*"
                        .formatted(filler.words(3), filler.words(150), filler.words(1), filler.words(2)))
                .limit(6)
                .collect(Collectors.joining("\n\n"));
        return record(filler.id())
                .put("campaign_id", id)
                .put("module_id", filler.oneOf(modules))
                .put("title", filler.words(3))
                .put("content", content)
                .put("doc_type", "note")
                .put("sort_order", number + 1);
    }

    private JsonNode character() {
        String own = filler.id();
        ObjectNode character =
                named(own).put("campaign_id", id).put("is_npc", 1).put("traits", filler.words(30));
        SCORES.forEach(score -> character.put(score, 8 + filler.below(11)));
        List.of("classes", "spells", "proficiencies", "features", "feats").forEach(character::putArray);
        ArrayNode inventory = character.putArray("inventory");
        for (String item : filler.ids(15)) {
            ObjectNode carried = inventory.addObject().put("id", item).put("character_id", own);
            zeros(
                    carried.put("item_name", filler.words(2))
                            .put("item_source", "PHB")
                            .put("quantity", 1),
                    "equipped",
                    "attuned");
        }
        return character;
    }

    private JsonNode map(int number) {
        ObjectNode map = named(maps.get(number))
                .put("campaign_id", id)
                .put("module_id", modules.get(number))
                .put("uvtt_asset_id", "file-" + maps.get(number))
                .put("lighting_mode", "dim");
        List.of("pois", "traps", "light_sources", "fog_areas").forEach(map::putArray);
        return zeros(map, "sort_order", "fog_enabled");
    }

    private JsonNode token() {
        ObjectNode token = Json.object()
                .put("id", filler.id())
                .put("map_id", filler.oneOf(maps))
                .put("module_npc_id", filler.oneOf(npcs))
                .put("grid_x", filler.below(20))
                .put("grid_y", filler.below(20))
                .put("created_at", TIME);
        return zeros(token, "hidden", "vision_dark_ft", "light_radius_ft");
    }

    private void addAsset(Folder folder, String owner, String extension, String type, byte[] bytes) throws IOException {
        String name = assets.size() + extension;
        folder.write("assets/file-" + owner + "/" + name, bytes);
        assets.add(Json.object()
                .put("id", "file-" + owner)
                .put("campaign_id", id)
                .put("filename", name)
                .put("mime_type", type)
                .put("blob_path", name)
                .put("uploaded_at", TIME));
    }

    private ObjectNode named(String recordId) {
        return record(recordId).put("name", filler.words(2));
    }

    private static ObjectNode record(String recordId) {
        return Json.object().put("id", recordId).put("created_at", TIME).put("updated_at", TIME);
    }

    private static ObjectNode zeros(ObjectNode record, String... keys) {
        List.of(keys).forEach(key -> record.put(key, 0));
        return record;
    }

    private record Records(int count, IntFunction<JsonNode> item) {}
}
