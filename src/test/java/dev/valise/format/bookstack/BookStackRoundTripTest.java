package dev.valise.format.bookstack;

import static dev.valise.format.bookstack.BookStackFixture.archive;
import static dev.valise.format.bookstack.BookStackFixture.attachment;
import static dev.valise.format.bookstack.BookStackFixture.book;
import static dev.valise.format.bookstack.BookStackFixture.chapter;
import static dev.valise.format.bookstack.BookStackFixture.image;
import static dev.valise.format.bookstack.BookStackFixture.page;
import static dev.valise.format.bookstack.BookStackFixture.tag;
import static dev.valise.format.bookstack.BookStackFixture.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Answer;
import dev.valise.Client;
import dev.valise.TestService;
import dev.valise.archive.Json;
import dev.valise.archive.TestArchive;
import dev.valise.format.Awkward;
import dev.valise.format.MediaTypes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class BookStackRoundTripTest {

    private final TestService service = TestService.shared();
    private final Client client = service.client();

    @Test
    void theTreeFollowsPrioritiesWhileTheExportKeepsEachListsOrder() {
        ObjectNode late = chapter(1, "Late", page(1, "Second", "").put("priority", 9), page(2, "First", ""));
        ObjectNode book = book("Ordered " + UUID.randomUUID());
        with(
                book,
                "pages",
                page(3, "Tied", "").put("priority", 5),
                page(4, "Top", "").put("priority", "-1"));
        with(book, "chapters", late.put("priority", 5), chapter(2, "Early").put("priority", 2.0));

        String id = client.importArchive(archive("book", book).zip()).id();

        assertThat(titles(id)).containsExactly("Top", "Early", "Late", "First", "Second", "Tied");
        assertThat(exported(id).get("book").toString()).isEqualTo(book.toString());
    }

    @Test
    void aChapterMayNameItselfAfterItsPages() {
        ObjectNode chapter = with(Json.object(), "pages", page(1, "Inside", "<p>x</p>"));
        chapter.put("name", "Backwards").put("id", 4);

        String id = client.importArchive(
                        archive("book", with(book("Keys"), "chapters", chapter)).zip())
                .id();

        List<JsonNode> elements = client.elements(id);
        assertThat(elements.get(1).get("parentId")).isEqualTo(elements.get(0).get("id"));
    }

    @Test
    void aFileFromAnotherToolNeedsNoIdsAndNoLists() {
        ObjectNode book = Json.object()
                .put("name", "Bare " + UUID.randomUUID())
                .putNull("chapters")
                .putNull("cover");
        with(
                book,
                "pages",
                Json.object().put("name", "One").putNull("id").putNull("tags"),
                Json.object().put("name", "Two"));
        JsonNode data = Json.object().putNull("page").set("book", book);

        String id = client.importArchive(
                        TestArchive.empty().with("data.json", data).zip(), "strict=true")
                .id();

        assertThat(titles(id)).containsExactly("One", "Two");
        assertThat(exported(id).get("book")).isEqualTo(book);
    }

    @Test
    void idsInOtherSpellingsBecomeIntegers() {
        Answer imported = client.importArchive(archive(
                        page(0, "Text", "").put("id", "7"),
                        page(0, "Decimal", "").put("id", 2.0))
                .zip());

        assertThat(imported.findings()).hasSize(2).allMatch(line -> line.startsWith("info ValueRepaired"));
        assertThat(exported(imported.id()).at("/book/pages").findValues("id"))
                .map(JsonNode::toString)
                .containsExactly("7", "2");
    }

    @Test
    void imagesThatAnotherToolListedCarelesslyAreRepaired() {
        ObjectNode untyped = attachment(1, "One", "./a.png");
        ObjectNode shouted = image(2, "Two", "files/a.png").put("type", "Gallery ");
        TestArchive archive = archive(with(page(1, "Careless", ""), "images", untyped, shouted));

        Answer imported =
                client.importArchive(archive.with("files/a.png", Awkward.png(1)).zip());

        assertThat(imported.findings()).hasSize(4).allMatch(line -> line.contains("ValueRepaired"));
        assertThat(exported(imported.id()).at("/book/pages/0/images"))
                .containsExactly(image(1, "One", "a.png"), image(2, "Two", "a.png"));
    }

    @Test
    void theEarlyDraftComesBackAsItWas() {
        ObjectNode page = page(1, "Draft " + UUID.randomUUID(), "<p>x</p>");
        with(page, "tags", tag("b", "").put("order", 2), tag("a", "").put("order", 1));
        ObjectNode data = Json.object().set("page", page);
        data.putObject("instance").put("id_ciphertext", "c2VhbGVk");

        String id = client.importArchive(
                        TestArchive.empty().with("data.json", data).zip(), "strict=true")
                .id();

        assertThat(exported(id).without("exported_at")).isEqualTo(data);
    }

    @Test
    void ofTwoRootsTheBookCountsAndTheOtherIsKept() {
        ObjectNode data = Json.object().set("page", page(1, "Stray", "<p>x</p>"));
        data.set("book", with(book("Two roots " + UUID.randomUUID()), "pages", page(1, "Real", "")));

        Answer imported =
                client.importArchive(TestArchive.empty().with("data.json", data).zip());

        assertThat(titles(imported.id())).containsExactly("Real");
        assertThat(imported.warnings()).singleElement().asString().contains("data.json: page");
        assertThat(exported(imported.id()).without("exported_at")).isEqualTo(data);
    }

    @Test
    void booksAndChaptersKeepTheirImagesAndMayShareAFile() {
        ObjectNode book = with(book("Shared " + UUID.randomUUID()), "images", image(1, "Crest", "a.png"));
        with(book.put("cover", "a.png"), "chapters", with(chapter(1, "Maps"), "images", image(2, "Plan", "a.png")));

        String id = client.importArchive(archive("book", book)
                        .with("files/a.png", Awkward.png(1))
                        .zip())
                .id();

        TestArchive exported = client.export(id, "strict=true").archive();
        assertThat(exported.json("data.json").get("book")).isEqualTo(book);
        assertThat(exported.names()).containsExactly("data.json", "files/", "files/a.png");
    }

    @Test
    void missingFilesAreWarnedOfAndReplacedSoThatBookStackTakesTheExport() {
        TestArchive sample = BookStackFixture.sample("Gaps");

        Answer imported = client.importArchive(
                TestArchive.empty().with("data.json", sample.bytes("data.json")).zip());

        assertThat(imported.warnings()).hasSize(3).allMatch(line -> line.contains("MissingFile"));
        assertThat(client.report(imported.id()).warnings())
                .map(line -> line.split(" ", 3)[1])
                .containsExactly("StandInFile", "StandInFile", "MissingFile");
        TestArchive exported = client.export(imported.id()).archive();
        assertThat(exported.json("data.json").get("book").has("cover")).isFalse();
        assertThat(MediaTypes.sniff(exported.bytes("files/spur.png"), "")).isEqualTo("image/png");
        assertThat(exported.bytes("files/tally.csv")).isEmpty();
    }

    @Test
    void whatBookStackWouldRefuseIsKeptAndReported() {
        ObjectNode page = with(page(1, "Odd", "<p>\ud83d</p>"), "images", image(1, "Logo", "logo.svg"));

        String id = client.importArchive(
                        archive(page).with("files/logo.svg", "<svg/>").zip())
                .id();

        assertThat(client.report(id).warnings()).hasSize(2).allMatch(line -> line.contains("ApplicationMayRefuse"));
        assertThat(exported(id).at("/book/pages/0")).isEqualTo(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"book", "chapter", "page"})
    void theRootFollowsTheProjectsNameAndDescription(String root) {
        ObjectNode record = book("Before").put("description_html", "<p>An <em>old</em> text</p>");
        Answer imported = client.importArchive(archive(root, record).zip());
        assertThat(imported.field("description")).isEqualTo("An old text");

        client.patch(imported.id(), Json.object().put("name", "After")).expect(200);
        assertThat(exported(imported.id()).get(root)).isEqualTo(record.put("name", "After"));

        client.patch(imported.id(), Json.object().put("description", "1 < 2\n\nNew"))
                .expect(200);
        assertThat(exported(imported.id()).get(root).get("description_html").stringValue())
                .isEqualToIgnoringNewLines("<p>1 &lt; 2</p><p>New</p>");
    }

    @Test
    void theExportIsBuiltFromTheColumns() {
        String id =
                client.importArchive(BookStackFixture.sample("Columns").zip()).id();

        Stream.of("element set title", "body set content", "asset set filename", "tag set name")
                .forEach(column -> service.jdbc()
                        .sql("update " + column + " = 'Edited' where project_id = ?")
                        .param(UUID.fromString(id))
                        .update());

        JsonNode page = exported(id).at("/book/chapters/0/pages/0");
        assertThat(List.of("/name", "/html", "/images/0/name", "/attachments/1/name", "/tags/0/name"))
                .map(path -> page.at(path).stringValue())
                .containsOnly("Edited");
    }

    @Test
    void aPreviewTellsWhereAndWhenTheBookWasExported() {
        Answer preview = client.preview(BookStackFixture.sample("Seen").zip()).expect(200);

        assertThat(preview.field("createdAt")).isEqualTo("2026-02-03T04:05:06Z");
        assertThat(preview.field("appVersion")).isEqualTo("v25.02");
        assertThat(preview.json().get("counts").toString())
                .isEqualTo("{\"chapters\":1,\"pages\":4,\"images\":1,\"attachments\":2}");
    }

    @Test
    void theExampleImportsAndExportsStrictly() throws IOException {
        byte[] example = Files.readAllBytes(Path.of("examples", "handbook.zip"));

        String id = client.importArchive(example, "strict=true").id();

        assertThat(client.export(id, "strict=true").archive().json("data.json").at("/book/chapters"))
                .isNotEmpty()
                .isEqualTo(TestArchive.of(example).json("data.json").at("/book/chapters"));
    }

    private ObjectNode exported(String id) {
        return (ObjectNode) client.export(id).archive().json("data.json");
    }

    private List<String> titles(String id) {
        return client.elements(id).stream()
                .map(element -> element.get("title").asString())
                .toList();
    }
}
