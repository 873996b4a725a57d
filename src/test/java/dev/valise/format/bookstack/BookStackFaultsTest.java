package dev.valise.format.bookstack;

import static dev.valise.format.bookstack.BookStackFixture.archive;
import static dev.valise.format.bookstack.BookStackFixture.book;
import static dev.valise.format.bookstack.BookStackFixture.chapter;
import static dev.valise.format.bookstack.BookStackFixture.image;
import static dev.valise.format.bookstack.BookStackFixture.page;
import static dev.valise.format.bookstack.BookStackFixture.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Answer;
import dev.valise.Client;
import dev.valise.TestService;
import dev.valise.archive.Json;
import dev.valise.archive.TestArchive;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class BookStackFaultsTest {

    private final Client client = TestService.shared().client();

    @Test
    void everyFaultIsListedAtOnceWithItsPath() {
        ObjectNode first = page(1, " ", "").put("priority", 1.5).put("tags", "none");
        with(first, "images", image(1, "Out", "../../secret.png"));
        ObjectNode second = page(1, "Twin", "").put("html", 7);
        with(second, "attachments", Json.object().put("name", "Nothing"));
        ObjectNode book = with(book("Faulty"), "chapters", chapter(1, "One", first, second))
                .put("pages", "many");

        Answer refused = client.importArchive(archive("book", book).zip());

        refused.problem(422, "ValidationFailed");
        assertThat(refused.findings())
                .map(line ->
                        line.substring("error ".length(), line.indexOf(" | ")).replace("data.json: ", ""))
                .containsExactlyInAnyOrder(
                        "MissingField book.chapters[0].pages[0].name",
                        "WrongType book.chapters[0].pages[0].priority",
                        "WrongType book.chapters[0].pages[0].tags",
                        "UnsafeEntry book.chapters[0].pages[0].images[0].file",
                        "DuplicateId book.chapters[0].pages[1].id",
                        "WrongType book.chapters[0].pages[1].html",
                        "MissingField book.chapters[0].pages[1].attachments[0]",
                        "WrongType book.pages");
    }

    @ParameterizedTest
    @ValueSource(strings = {"books", "shelf"})
    void anExportOfAnotherKindIsCalledThat(String key) {
        byte[] archive = TestArchive.empty()
                .with("data.json", with(Json.object(), key, book("One")))
                .zip();

        assertThat(List.of(client.preview(archive), client.importArchive(archive)))
                .allSatisfy(answer -> assertThat(answer.problem(422, "InvalidFormat"))
                        .contains("looks like a BookStack export", key));
    }

    @Test
    void aListThatOccursTwiceIsRefusedRatherThanMerged() {
        String data = Json.write(Json.object().set("book", with(book("Twice"), "pages", page(1, "One", ""))))
                .replace("]}}", "],\"pages\":[]}}");

        Answer refused =
                client.importArchive(TestArchive.empty().with("data.json", data).zip());

        assertThat(refused.problem(422, "ValidationFailed")).contains("book.pages", "twice");
    }

    @Test
    void anArchiveThatLacksItsDataIsCorrupted() {
        byte[] archive = BookStackFixture.sample("Hollow").without("data.json").zip();

        assertThat(client.importArchive(archive).problem(422, "CorruptedArchive"))
                .contains("data.json");
    }

    @Test
    void markupThatIsTooDeepIsRefusedOnImport() {
        byte[] archive = archive(page(1, "Deep", "<div>".repeat(300))).zip();

        assertThat(client.importArchive(archive).problem(413, "LimitExceeded")).contains("book.pages[0].html");
    }

    @Test
    void aTokenThatLeadsNowhereIsAWarning() {
        Answer imported = client.importArchive(
                archive(page(1, "One", "<a href=\"[[bsexport:page:9]]\">x</a>")).zip());

        assertThat(imported.expect(201).warnings()).singleElement().asString().contains("DanglingReference");
    }

    @Test
    void aVaultWithADataFileOfItsOwnIsNoBookButABookWithANoteIs() {
        ObjectNode reading = with(book("Middlemarch"), "chapters", Json.object().put("name", "Miss Brooke"));
        TestArchive vault = TestArchive.empty().with("data.json", Json.object().set("book", reading));

        assertThat(client.preview(vault.with("Notes.md", "Read on.").zip()).field("format"))
                .isEqualTo("markdown");
        assertThat(client.preview(BookStackFixture.sample("Noted")
                                .with("README.md", "Hello")
                                .zip())
                        .field("format"))
                .isEqualTo("bookstack");
    }
}
