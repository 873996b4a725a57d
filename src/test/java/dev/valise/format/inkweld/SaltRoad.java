package dev.valise.format.inkweld;

import static dev.valise.format.inkweld.InkweldFixture.array;
import static dev.valise.format.inkweld.InkweldFixture.field;
import static dev.valise.format.inkweld.InkweldFixture.image;
import static dev.valise.format.inkweld.InkweldFixture.marked;
import static dev.valise.format.inkweld.InkweldFixture.mention;
import static dev.valise.format.inkweld.InkweldFixture.node;
import static dev.valise.format.inkweld.InkweldFixture.object;
import static dev.valise.format.inkweld.InkweldFixture.paragraph;
import static dev.valise.format.inkweld.InkweldFixture.strings;
import static dev.valise.format.inkweld.InkweldFixture.tab;

import dev.valise.archive.Json;
import dev.valise.format.Awkward;
import tools.jackson.databind.node.ObjectNode;

/** The sample project. Every id that an import must renew starts with {@code old-}, and nothing else does. */
final class SaltRoad {
    private SaltRoad() {}

    static InkweldFixture named(String name) {
        var book = new InkweldFixture(name);
        book.project().put("description", "A caravan crosses the flats.").put("hasCover", true);
        book.picture("cover-1760000000000", Awkward.png(0x203040));
        book.picture("img-well", Awkward.png(0x50a0c0), "old-ferro");
        book.picture("img-nadia", Awkward.png(0xc08060));
        story(book);
        people(book);
        drawings(book);
        book.tag("old-tag-draft", "Draft", "old-departure", "old-nadia");
        book.relationshipType("referenced-in", "Referenced in", "References");
        book.relationshipType("guide", "Guide of", "Guided by");
        book.relationship("old-tie-guide", "old-nadia", "guide", "old-ferro").put("note", "Since the dry year");
        book.relationship("old-tie-mention", "ana:salt-road:old-departure", "referenced-in", "old-nadia")
                .set("documentContext", object("documentId", "ana:salt-road:old-departure"));
        book.snapshot(
                "ana:salt-road:old-departure",
                "First try",
                "<paragraph>They left with <elementRef elementId=\"old-nadia\" displayText=\"her\"/>.</paragraph>");
        book.snapshot("old-nadia", "Younger", "")
                .set(
                        "worldbuildingData",
                        object("id", "old-nadia", "schemaId", "person-v1").set("looks", object("eyes", "green")));
        book.list("publish-plans")
                .add(object("id", "old-plan", "name", "Paperback", "format", "EPUB")
                        .set("metadata", object("title", "The Salt Road", "author", "Anonymous"))
                        .set(
                                "items",
                                array(
                                        object(
                                                "type",
                                                "frontmatter",
                                                "contentType",
                                                "dedication",
                                                "customContent",
                                                "For the camels"),
                                        object("type", "element", "elementId", "old-part"))));
        return book;
    }

    private static void story(InkweldFixture book) {
        book.element("old-part", "Part One", "FOLDER", null);
        book.document(
                "old-departure",
                "Departure",
                "old-part",
                node("heading", "Before dawn").set("attrs", Json.object().put("level", 2)),
                paragraph(
                        "The caravan waited for ",
                        mention("old-nadia", "Nadia"),
                        ", who was ",
                        marked("late", "em"),
                        "."),
                paragraph(image("media:img-well", "The last well")));
        book.document("old-crossing", "Crossing", "old-part")
                .set(
                        "content",
                        node(
                                "doc",
                                paragraph(
                                        marked("Back", "link", "href", "inkweld://element/old-departure"), " there.")));
        book.element("old-unwritten", "Arrival", "ITEM", "old-part");
    }

    private static void people(InkweldFixture book) {
        book.schema(
                "person-v1",
                "Person",
                tab("Basics", field("trade", "Occupation", "text"), field("skills", "Good at", "array")),
                tab("Looks", field("looks.eyes", "Eye colour", "text")));
        book.element("old-people", "People", "FOLDER", null);
        book.entry("old-nadia", "Nadia", "old-people", "person-v1")
                .put("id", "old-nadia")
                .put("description", "Knows every well.")
                .put("image", "media://img-nadia.png")
                .put("trade", "Pathfinder")
                .put("looks.eyes", "grey")
                .put("favouriteSong", "The Long Thirst")
                .set("skills", strings("stars", "haggling"));
        book.entry("old-ferro", "Ferro", "old-people", "person-v1").put("trade", "Salt merchant");
    }

    private static void drawings(InkweldFixture book) {
        book.list("time-systems")
                .add(object("id", "wells", "name", "Reckoning of Wells", "format", "{u2} {a1} {u0}")
                        .set("unitAliases", Json.array().addNull().add(object("2", "Dust", "10", "Rain"))));
        book.drawing(
                "old-years",
                "Years",
                "TIMELINE",
                "timelineConfig",
                object("timeSystemId", "wells")
                        .set("tracks", array(object("id", "main", "name", "Journeys")))
                        .set(
                                "events",
                                array(
                                        event("The return", "412", "10"),
                                        event("Setting out", "412", "2", "7")
                                                .put("linkedElementId", "old-departure"))));
        book.drawing(
                "old-map",
                "Route",
                "CANVAS",
                "canvasConfig",
                object("elementId", "old-map")
                        .set(
                                "objects",
                                array(
                                        object("type", "image", "src", "media:img-well", "name", "img-well"),
                                        object(
                                                        "type",
                                                        "pin",
                                                        "label",
                                                        "Her camp",
                                                        "linkedElementId",
                                                        "old-nadia",
                                                        "relationshipId",
                                                        "old-tie-guide")
                                                .set("x", Json.parse("10.50")),
                                        object("type", "text", "text", "Here be salt"))));
        book.drawing(
                "old-web",
                "Company",
                "RELATIONSHIP_CHART",
                "chartConfig",
                object("layout", "force")
                        .set(
                                "filters",
                                object("focusElementId", "old-nadia")
                                        .set("includedElementIds", strings("old-nadia", "old-ferro")))
                        .set(
                                "nodePositions",
                                Json.object().set("old-ferro", Json.object().put("x", 1))));
    }

    private static ObjectNode event(String title, String... units) {
        return object("trackId", "main", "title", title)
                .set("start", object("systemId", "wells").set("units", strings(units)));
    }
}
