package dev.valise.format.bookstack;

import dev.valise.archive.Json;
import dev.valise.archive.TestArchive;
import dev.valise.format.Awkward;
import java.util.List;
import java.util.UUID;
import tools.jackson.databind.node.ObjectNode;

/** Builds BookStack archives for tests. */
public final class BookStackFixture {

    private BookStackFixture() {}

    /** A sound book with some of everything: chapters between pages, both editors, pictures, attachments and tags. */
    public static TestArchive sample(String name) {
        ObjectNode welcome = page(
                        1,
                        "Welcome",
                        "<h2 id=\"bkmrk-first-days\">First days</h2><p id=\"bkmrk-rule\">Close <em>every</em> gate.</p>"
                                + "<p>Read about <a href=\"[[bsexport:page:2]]#bkmrk-winter-cuts\">pruning</a>.</p>")
                .put("priority", 1);
        ObjectNode pruning = page(
                        2,
                        "Pruning",
                        "<h2 id=\"bkmrk-winter-cuts\">Winter cuts</h2><p class=\"callout warning\">Never in frost.</p>"
                                + "<p><a href=\"[[bsexport:image:1]]\"><img src=\"[[bsexport:image:1]]\" alt=\"A spur\"></a></p>"
                                + "<p>Fill in <a href=\"[[bsexport:attachment:1]]\">the tally</a>.</p>")
                .put("priority", 1);
        with(pruning, "images", image(1, "Spur", "spur.png"));
        with(pruning, "attachments", attachment(1, "Tally", "tally.csv"), link(2, "Forecast", "https://example.org/"));
        with(pruning, "tags", tag("season", "winter"), tag("ladder", ""));
        ObjectNode picking = markdownPage(3, "Picking", "* Lift and twist\n* See [Welcome]([[bsexport:page:1]])\n")
                .put("html", "<ul><li>Lift and twist</li><li>See <a href=\"[[bsexport:page:1]]\">Welcome</a></li></ul>")
                .put("priority", 2);
        ObjectNode seasons = chapter(1, "Seasons", pruning, picking)
                .put("description_html", "<p>The year, <strong>job by job</strong>.</p>")
                .put("priority", 2);
        ObjectNode book = book(name)
                .put("description_html", "<p>How we keep the <em>orchard</em>.</p>")
                .put("cover", "cover.png");
        with(book, "chapters", with(seasons, "tags", tag("season", "all")));
        with(book, "pages", welcome, page(4, "Thanks", "<p>To the bees.</p>").put("priority", 3));
        return archive("book", with(book, "tags", tag("place", "orchard")))
                .with("files/cover.png", Awkward.png(0x228833))
                .with("files/spur.png", Awkward.png(0x884422))
                .with("files/tally.csv", "row,trees\nA,12\n");
    }

    static TestArchive archive(String root, ObjectNode record) {
        ObjectNode data = Json.object().set(root, record).put("exported_at", "2026-02-03T04:05:06+00:00");
        data.putObject("instance").put("id", "orchard").put("version", "v25.02");
        return TestArchive.empty().with("data.json", data);
    }

    /** A book of pages outside any chapter. */
    static TestArchive archive(ObjectNode... pages) {
        return archive("book", with(book("Orchard " + UUID.randomUUID()), "pages", pages));
    }

    static ObjectNode book(String name) {
        return named(1, name);
    }

    static ObjectNode chapter(int id, String name, ObjectNode... pages) {
        return with(named(id, name), "pages", pages);
    }

    static ObjectNode page(int id, String name, String html) {
        return named(id, name).put("html", html);
    }

    static ObjectNode markdownPage(int id, String name, String markdown) {
        return named(id, name).put("markdown", markdown);
    }

    static ObjectNode image(int id, String name, String file) {
        return attachment(id, name, file).put("type", "gallery");
    }

    static ObjectNode attachment(int id, String name, String file) {
        return named(id, name).put("file", file);
    }

    static ObjectNode link(int id, String name, String address) {
        return named(id, name).put("link", address);
    }

    static ObjectNode tag(String name, String value) {
        return Json.object().put("name", name).put("value", value);
    }

    /** Sets a list on the record, and returns the record. */
    static ObjectNode with(ObjectNode record, String key, ObjectNode... items) {
        record.putArray(key).addAll(List.of(items));
        return record;
    }

    private static ObjectNode named(int id, String name) {
        return Json.object().put("id", id).put("name", name);
    }
}
