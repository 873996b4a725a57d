package dev.valise.format.mimir;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.archive.TestArchive;
import dev.valise.format.Awkward;
import dev.valise.format.FormatContract;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class MimirContractTest extends FormatContract {

    private static final Set<String> REFERENCES = Set.of(
            "campaign_id",
            "module_id",
            "character_id",
            "map_id",
            "uvtt_asset_id",
            "token_asset_id",
            "homebrew_monster_id",
            "module_monster_id",
            "module_npc_id");
    private static final List<String> TEXTS = List.of(
            "/campaign/description",
            "/modules/0/name",
            "/modules/0/description",
            "/documents/0/title",
            "/documents/1/content",
            "/documents/2/doc_type",
            "/characters/0/name",
            "/characters/0/inventory/0/notes",
            "/maps/0/name",
            "/maps/0/traps/0/description",
            "/tokens/0/label",
            "/module_npcs/0/stat_block",
            "/assets/1/description",
            "/homebrew_items/0/data");
    private static final List<String> RECORDS = List.of(
            "",
            "/campaign",
            "/modules/0",
            "/documents/0",
            "/characters/0",
            "/characters/0/spells/0",
            "/maps/0/pois/0",
            "/tokens/0",
            "/module_monsters/0",
            "/assets/0",
            "/homebrew_spells/0");

    @Override
    protected String formatId() {
        return "mimir";
    }

    @Override
    protected TestArchive sample(String name) {
        return MimirFixture.sample(name);
    }

    @Override
    protected byte[] pack(TestArchive archive) {
        return archive.tarGz();
    }

    @Override
    protected Arbitrary<TestArchive> generated() {
        return Combinators.combine(
                        Awkward.text().list().ofSize(TEXTS.size()),
                        Awkward.unknownFields().list().ofSize(RECORDS.size()))
                .as((texts, unknown) -> {
                    MimirFixture fixture = MimirFixture.full(freshName());
                    for (int i = 0; i < TEXTS.size(); i++) {
                        int slash = TEXTS.get(i).lastIndexOf('/');
                        fixture.at(TEXTS.get(i).substring(0, slash))
                                .put(TEXTS.get(i).substring(slash + 1), texts.get(i));
                    }
                    for (int i = 0; i < RECORDS.size(); i++) {
                        fixture.at(RECORDS.get(i)).setAll(unknown.get(i));
                    }
                    return fixture.archive();
                });
    }

    @Override
    protected void assertSameProject(TestArchive original, TestArchive exported) {
        assertThat(comparable(exported)).isEqualTo(comparable(original));
        assertThat(exported.names()).startsWith("manifest.json", "data.json").hasSameSizeAs(original.names());
        assertThat(exported.json("manifest.json").get("counts"))
                .isEqualTo(original.json("manifest.json").get("counts"));
    }

    @Override
    protected Set<String> renewableIds(TestArchive archive) {
        return new HashSet<>(archive.json("data.json").findValuesAsString("id"));
    }

    /** With each file's bytes in place of its path, and each id replaced by the place of its record. */
    private static JsonNode comparable(TestArchive archive) {
        JsonNode data = archive.json("data.json");
        for (JsonNode asset : data.get("assets")) {
            byte[] bytes = archive.bytes("assets/" + asset.get("id").stringValue() + "/"
                    + asset.get("filename").stringValue());
            ((ObjectNode) asset).put("blob_path", Base64.getEncoder().encodeToString(bytes));
        }
        var campaign = (ObjectNode) data.get("campaign");
        campaign.put("name", campaign.get("name").stringValue().replaceFirst(" \\(\\d+\\)\\z", ""));
        var places = new HashMap<String, String>();
        visit(data, "", (record, place) -> {
            if (record.has("id")) {
                places.put(record.remove("id").stringValue(), place);
            }
        });
        visit(
                data,
                "",
                (record, place) -> REFERENCES.stream()
                        .filter(record::hasNonNull)
                        .forEach(key -> record.put(
                                key, requireNonNull(places.get(record.get(key).stringValue()), key))));
        return data;
    }

    private static void visit(JsonNode node, String place, BiConsumer<ObjectNode, String> visitor) {
        if (node instanceof ObjectNode record) {
            visitor.accept(record, place);
            record.forEachEntry((key, value) -> visit(value, place + "/" + key, visitor));
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            visit(node.get(i), place + "/" + i, visitor);
        }
    }
}
