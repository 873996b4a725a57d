package dev.valise.format.mimir;

import static java.util.Objects.requireNonNullElse;

import dev.valise.archive.Json;
import dev.valise.format.Presenter;
import dev.valise.report.FindingCode;
import dev.valise.report.Place;
import dev.valise.richtext.Block;
import dev.valise.richtext.Document;
import dev.valise.richtext.DocumentBuilder;
import dev.valise.richtext.Inline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** Lays out 5etools data: known facts first, then whatever else it has, then its passages. */
final class StatBlock {

    private static final List<String> SCORES = List.of("str", "dex", "con", "int", "wis", "cha");
    private static final List<Map.Entry<String, String>> PASSAGES = List.of(
            Map.entry("entriesHigherLevel", ""),
            Map.entry("trait", "Traits"),
            Map.entry("spellcasting", "Spellcasting"),
            Map.entry("action", "Actions"),
            Map.entry("bonus", "Bonus actions"),
            Map.entry("reaction", "Reactions"),
            Map.entry("legendary", "Legendary actions"));

    private final Form form = new Form().section("Statistics");
    private final JsonNode record;
    /** Whether it is one field of a sheet, under a heading of its own, rather than a whole page. */
    private final boolean inSheet;

    private StatBlock(JsonNode record, boolean inSheet) {
        this.record = record;
        this.inSheet = inSheet;
    }

    static Presenter.Presentation present(RecordType type, JsonNode homebrew, Place place) {
        List<Fact> facts = switch (type) {
            case HOMEBREW_ITEMS -> Fact.OF_ITEM;
            case HOMEBREW_SPELLS -> Fact.OF_SPELL;
            default -> Fact.OF_MONSTER;
        };
        var block = new StatBlock(homebrew, false);
        block.add(Values.text(homebrew, "data"), facts, place);
        String model = Values.remarked(
                Values.text(homebrew, "cloned_from_name"), Lookups.book(homebrew, "cloned_from_source"));
        if (!model.isBlank()) {
            block.form.page().paragraph(Inline.emphasis("Based on " + model + "."));
        }
        return block.form.present(Phrases.label(type.noun()), null, false);
    }

    static Document ofNpc(JsonNode npc, Place place) {
        var block = new StatBlock(npc, true);
        block.add(Values.text(npc, "stat_block"), Fact.OF_MONSTER, place);
        return block.form.page().build();
    }

    private void add(String text, List<Fact> facts, Place place) {
        Optional<JsonNode> parsed = text.isBlank() ? Optional.of(Json.object()) : Json.tryParse(text);
        ObjectNode data = parsed.orElse(null) instanceof ObjectNode object ? object : Json.object();
        for (Fact fact : facts) {
            form.line(fact.label(), fact.words(data, record));
            data.remove(fact.key());
        }
        if (parsed.isEmpty()) {
            place.info(
                    FindingCode.UNKNOWN_CONTENT,
                    "The statistics are not JSON, so they are shown as they were written.");
            form.page().add(new Block.Code("", text.stripTrailing()));
        } else if (parsed.get().isObject()) {
            addRest(data);
        } else {
            form.page().add(Entries.of(parsed.get()));
        }
    }

    private void addRest(ObjectNode data) {
        if (Values.text(data, "name").equals(Values.text(record, "name"))) {
            data.remove("name");
        }
        if (Values.text(data, "source").equals("HB")) {
            data.remove("source");
        }
        int level = inSheet ? Form.SECTION_LEVEL + 1 : Form.SECTION_LEVEL;
        List<JsonNode> scores = SCORES.stream().map(key -> take(data, key)).toList();
        DocumentBuilder passages = Document.builder().add(Entries.of(take(data, "entries")));
        PASSAGES.forEach(
                passage -> passages.section(level, passage.getValue(), Entries.of(take(data, passage.getKey()))));
        data.forEachEntry((key, value) -> {
            if (Entries.isText(value)) {
                passages.section(level, Phrases.label(key), Entries.of(value));
            } else {
                form.page().field(Phrases.label(key), Phrases.words(value));
            }
        });
        if (inSheet) {
            form.page().field("Abilities", Phrases.abilityLine(scores));
        } else if (!scores.stream().allMatch(JsonNode::isMissingNode)) {
            form.page().add(Phrases.abilityTable(scores));
        }
        form.page().add(passages.build());
    }

    private static JsonNode take(ObjectNode data, String key) {
        return requireNonNullElse(data.remove(key), MissingNode.getInstance());
    }
}
