package dev.valise.format.inkweld;

import static dev.valise.format.inkweld.InkweldFixture.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Answer;
import dev.valise.Client;
import dev.valise.TestService;
import dev.valise.archive.Json;
import dev.valise.archive.TestArchive;
import dev.valise.format.Awkward;
import dev.valise.format.Ids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class InkweldReadingTest {
    private final Client client = TestService.shared().client();
    private final InkweldFixture book = new InkweldFixture("Reading");

    @Test
    void allFaultsAreListedAtOnce() {
        book.project().remove("title");
        book.element("a", "A", "FOLDER", null).put("parentId", "b");
        book.element("b", "B", "FOLDER", "a");
        book.element("b", "", "ITEM", null).put("level", "deep");
        book.picture("img-out", Awkward.png(1)).put("archivePath", "../outside.png");

        Answer answer = client.importArchive(
                book.archive().with("tags.json", Json.object()).zip());

        answer.problem(422, "ValidationFailed");
        assertThat(answer.findings())
                .map(line -> line.substring(0, line.indexOf(" |")))
                .containsExactlyInAnyOrder(
                        "error MissingField project.json: title",
                        "error ParentCycle elements.json: [0].parentId",
                        "error DuplicateId elements.json: [2].id",
                        "error MissingField elements.json: [2].name",
                        "error WrongType elements.json: [2].level",
                        "error UnsafeEntry media-index.json: [0].archivePath",
                        "error WrongType tags.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"manifest.json", "project.json", "elements.json", "documents.json", "worldbuilding.json"})
    void aMissingRequiredFileIsNamed(String file) {
        assertThat(client.importArchive(book.archive().without(file).zip()).problem(422, "CorruptedArchive"))
                .contains(file);
    }

    @Test
    void theTreeFollowsTheListWhileAStaleParentComesBackAsItWas() {
        book.element("old-before", "Before", "FOLDER", null);
        book.element("old-now", "Now", "FOLDER", null);
        book.element("old-moved", "Moved", "ITEM", "old-now")
                .put("parentId", "old-before")
                .put("order", 0)
                .put("level", "3");

        Answer imported = client.importArchive(book.zip());

        assertThat(imported.warnings()).singleElement().asString().contains("StaleParent elements.json: [2].parentId");
        assertThat(client.element(imported.id(), "Moved").get("parentId"))
                .isEqualTo(client.element(imported.id(), "Now").get("id"));
        SameProject.check(book.archive(), client.export(imported.id()).archive());
    }

    @Test
    void absentStaysAbsentAndNullStaysNull() {
        book.project().putNull("description");
        book.list("elements").add(object("id", "old-bare", "name", "Bare", "type", "ITEM"));
        book.text("old-bare").putNull("content");
        book.list("worldbuilding").add(object("elementId", "old-bare"));
        book.relationship("old-tie", "old-bare", "self", "old-bare").putNull("note");
        book.list("tags").add(object("id", "old-tag").putNull("color"));
        book.list("snapshots").add(object("documentId", "old-bare"));
        book.picture("img-plain", Awkward.png(1)).put("size", 1).remove("filename");

        SameProject.check(
                book.archive(), client.convert(book.zip(), "strict=true").archive());
    }

    @Test
    void groupedFieldsGetOneDotAndLoseNoValue() {
        book.entry("e", "Entry", null, "")
                .put("looks.eyes", "grey")
                .put("looks.hair", "red")
                .set("looks", object("eyes", "green", "hair", "red").set("scar", object("side", "left")))
                .set("empty", Json.object());

        Answer imported = client.importArchive(book.zip());

        assertThat(client.export(imported.id())
                        .archive()
                        .json("worldbuilding.json")
                        .at("/0/data"))
                .isEqualTo(object("looks.eyes", "grey", "looks.hair", "red", "looks.eyes_2", "green")
                        .set("looks.scar", object("side", "left"))
                        .set("empty", Json.object()));
        assertThat(imported.warnings()).singleElement().asString().contains("DuplicateKey", "looks.eyes_2");
    }

    @Test
    void mediaMayBeAbsentSharedOrAtAnOddPath() {
        book.picture("img-lost", Awkward.png(1));
        book.picture("img-first", Awkward.png(2)).put("archivePath", "./media//img-first.png");
        book.picture("img-twin", Awkward.png(3)).put("archivePath", "media/img-first.png");
        book.picture("img-sly", Awkward.png(4)).put("archivePath", "project.json");
        TestArchive original = book.archive().without("media/img-lost.png");

        Answer imported = client.importArchive(original.zip());
        TestArchive exported = client.export(imported.id()).archive();

        assertThat(imported.warnings()).singleElement().asString().contains("MissingFile", "img-lost.png");
        List<String> paths = exported.json("media-index.json").findValuesAsString("archivePath");
        assertThat(paths).startsWith("media/img-lost.png", "media/img-first.png", "media/img-first.png");
        assertThat(exported.names()).doesNotContain("media/img-lost.png");
        assertThat(exported.bytes("media/img-first.png")).isEqualTo(Awkward.png(2));
        assertThat(exported.bytes(paths.get(3))).isEqualTo(original.bytes("project.json"));
    }

    @Test
    void theNewestCoverIsTheProjects() {
        book.picture("cover", Awkward.png(1));
        book.picture("cover-1800000000000", Awkward.png(2));
        book.picture("cover-900", Awkward.png(3));

        TestArchive converted = client.convert(
                        client.convert(book.zip(), "format=bookstack").bytes(), "format=inkweld")
                .archive();

        assertThat(converted.bytes("media/cover.png")).isEqualTo(Awkward.png(2));
    }

    @Test
    void anExportStatesChecksumsThatAnImportVerifies() {
        TestArchive exported =
                client.convert(InkweldFixture.sample("Summed").zip()).archive();
        String sum = HexFormat.of().formatHex(Ids.sha256().digest(exported.bytes("elements.json")));
        TestArchive edited = exported.with("elements.json", exported.text("elements.json") + "\n");

        assertThat(exported.json("manifest.json").at("/checksums/elements").asString())
                .isEqualTo("sha256:" + sum);
        assertThat(client.importArchive(exported.zip()).warnings()).isEmpty();
        assertThat(client.importArchive(edited.zip()).warnings())
                .singleElement()
                .asString()
                .contains("ChecksumMismatch elements.json");
    }

    @Test
    void aChangedNameSlugAndDescriptionShowInTheExport() {
        book.manifest().put("projectTitle", "Working title");
        String id = client.importArchive(book.zip()).id();
        assertThat(client.export(id)
                        .archive()
                        .json("manifest.json")
                        .get("projectTitle")
                        .asString())
                .isEqualTo("Working title");

        client.patch(id, object("name", "Final", "slug", "final-inkweld-cut", "description", "Done."))
                .expect(200);
        Answer export = client.export(id, "timestamp=2026-03-01T09:08:07Z");

        assertThat(export.header("Content-Disposition")).contains("final-inkweld-cut_2026-03-01_09-08-07.inkweld.zip");
        assertThat(export.archive().json("project.json"))
                .isEqualTo(object("title", "Final", "slug", "final-inkweld-cut", "description", "Done."));
        assertThat(export.archive()
                        .json("manifest.json")
                        .<ObjectNode>require()
                        .retain("projectTitle", "originalSlug", "exportedAt"))
                .isEqualTo(object(
                        "projectTitle",
                        "Final",
                        "originalSlug",
                        "final-inkweld-cut",
                        "exportedAt",
                        "2026-03-01T09:08:07.000Z"));
    }

    @Test
    void theExampleImportsAndExportsStrictly() throws IOException {
        byte[] example = Files.readAllBytes(Path.of("examples", "lighthouse.inkweld.zip"));
        Answer imported = client.importArchive(example, "strict=true");

        Answer again = client.preview(
                client.export(imported.id(), "strict=true").expect(200).bytes());

        assertThat(again.json().get("counts")).isEqualTo(imported.json().get("counts"));
    }
}
