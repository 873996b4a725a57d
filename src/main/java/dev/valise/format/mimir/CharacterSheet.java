package dev.valise.format.mimir;

import static java.util.stream.Collectors.joining;

import dev.valise.format.Presenter;
import dev.valise.format.Sheet;
import dev.valise.richtext.Inline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A player's character, or one of the campaign's NPCs that has a full sheet. */
record CharacterSheet(JsonNode character, Lookups lookups) {

    private static final List<String> COINS = List.of("pp", "gp", "ep", "sp", "cp");

    Presenter.Presentation present() {
        var form = new Form()
                .section("Overview")
                .line("Kind", Values.isOn(character, "is_npc") ? "NPC" : "Player character")
                .line("Player", text("player_name"))
                .line("Race", fromBook(character, "race"))
                .line("Background", fromBook(character, "background"))
                .line("Class", items("classes").map(CharacterSheet::training).collect(joining(" / ")))
                .number("Level", level())
                .line("Role", text("role"))
                .line("Location", text("location"))
                .line("Faction", text("faction"))
                .line(
                        "Coins",
                        COINS.stream()
                                .filter(coin -> Values.isOn(character, coin))
                                .map(coin -> text(coin) + " " + coin)
                                .collect(joining(", ")));
        addAbilities(form);
        return form.section("Personality")
                .text("Traits", text("traits"))
                .text("Ideals", text("ideals"))
                .text("Bonds", text("bonds"))
                .text("Flaws", text("flaws"))
                .section("Training")
                .list("Proficiencies", proficiencies())
                .list("Features", items("features").map(CharacterSheet::feature).toList())
                .list("Feats", items("feats").map(CharacterSheet::feat).toList())
                .list("Spells", items("spells").map(this::spell).toList())
                .section("Equipment")
                .list("Inventory", items("inventory").map(this::item).toList())
                .present("Character", null, true);
    }

    private void addAbilities(Form form) {
        form.section("Abilities");
        var scores = new ArrayList<JsonNode>();
        for (String ability : Phrases.ABILITIES) {
            form.onSheet(Phrases.label(ability), Sheet.Shape.NUMBER, text(ability));
            scores.add(character.path(ability));
        }
        form.page().heading(Form.SECTION_LEVEL, "Abilities").add(Phrases.abilityTable(scores));
    }

    private String level() {
        long level = items("classes")
                .mapToLong(training -> Values.number(training, "level"))
                .sum();
        return level == 0 ? "" : Long.toString(level);
    }

    private List<List<Inline>> proficiencies() {
        var byType = new LinkedHashMap<String, StringJoiner>();
        items("proficiencies")
                .forEach(proficiency -> byType.computeIfAbsent(
                                Values.text(proficiency, "proficiency_type"), type -> new StringJoiner(", "))
                        .add(Values.remarked(
                                Values.text(proficiency, "name"), Values.ifOn(proficiency, "expertise", "expertise"))));
        return byType.entrySet().stream()
                .map(group -> new Line()
                        .add(Inline.strong(heading(group.getKey()) + ":"))
                        .text(" " + group.getValue())
                        .build())
                .toList();
    }

    private static String heading(String proficiencyType) {
        return switch (proficiencyType) {
            case "save" -> "Saving throws";
            case "skill", "tool", "weapon", "language" -> Phrases.label(proficiencyType) + "s";
            default -> Phrases.label(proficiencyType);
        };
    }

    private static String training(JsonNode training) {
        String subclassBook = Lookups.book(training, "subclass_source");
        String book = Lookups.book(training, "class_source");
        return Values.remarked(
                Values.text(training, "class_name") + " " + Values.text(training, "level"),
                Values.text(training, "subclass_name"),
                book,
                subclassBook.equals(book) ? "" : subclassBook);
    }

    private static List<Inline> feature(JsonNode feature) {
        return new Line()
                .text(Values.join(
                        ": ",
                        Phrases.label(Values.text(feature, "feature_type")),
                        Values.text(feature, "feature_name")))
                .remarks(Values.text(feature, "source_class"), Lookups.book(feature, "feature_source"))
                .build();
    }

    private static List<Inline> feat(JsonNode feat) {
        String gained = Values.text(feat, "source_type");
        return new Line()
                .text(Values.text(feat, "feat_name"))
                .remarks(
                        Lookups.book(feat, "feat_source"),
                        gained.equals("asi") ? "in place of an ability increase" : gained)
                .build();
    }

    private List<Inline> spell(JsonNode spell) {
        return new Line()
                .add(lookups.named(
                        RecordType.HOMEBREW_SPELLS,
                        Values.text(spell, "spell_name"),
                        Values.text(spell, "spell_source")))
                .remarks(
                        Values.text(spell, "source_class"),
                        Lookups.book(spell, "spell_source"),
                        Values.ifOn(spell, "prepared", "prepared"))
                .build();
    }

    private List<Inline> item(JsonNode item) {
        return new Line()
                .text(Phrases.times(item))
                .add(lookups.named(
                        RecordType.HOMEBREW_ITEMS, Values.text(item, "item_name"), Values.text(item, "item_source")))
                .remarks(
                        Lookups.book(item, "item_source"),
                        Values.ifOn(item, "equipped", "equipped"),
                        Values.ifOn(item, "attuned", "attuned"))
                .note(Values.text(item, "notes"))
                .build();
    }

    private static String fromBook(JsonNode record, String what) {
        return Values.remarked(Values.text(record, what + "_name"), Lookups.book(record, what + "_source"));
    }

    private String text(String key) {
        return Values.text(character, key);
    }

    private Stream<JsonNode> items(String key) {
        return character.path(key).valueStream();
    }
}
