package dev.valise.format.markdown;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Answer;
import dev.valise.Client;
import dev.valise.TestService;
import dev.valise.archive.Json;
import dev.valise.archive.TestArchive;
import dev.valise.format.Awkward;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VaultReaderTest {

    private final Client client = TestService.shared().client();

    @Test
    void theTreeFollowsTheFoldersByOrderAndThenByName() {
        Imported vault = Imported.of(VaultFixture.vault()
                .note("Scene 10", "")
                .note("scene 2", "")
                .note("Émile", "")
                .note("Zed", "---\norder: 2\n---\n")
                .note("Yew/Leaf", "")
                .note("Yew/Yew", "---\norder: 1.5\ntitle: The Yew\n---\n")
                .note(".trash/Old", "")
                .file("pictures/a.png", Awkward.png(1))
                .emptyFolder("Later"));

        assertThat(vault.tree()).containsExactly("The Yew", "-Leaf", "Zed", "Émile", "Later", "scene 2", "Scene 10");
        assertThat(vault.answer().json().get("counts")).hasToString("{\"notes\":6,\"folders\":2,\"attachments\":1}");
    }

    @Test
    void aFolderTakesTheFirstOfThreeKindsOfFolderNote() {
        Imported vault = Imported.of(VaultFixture.vault()
                .note("A/A", "inside")
                .note("A/index", "spare")
                .note("B", "beside")
                .note("B/One", "")
                .note("C/index", "listed")
                .note("C/Two", "")
                .note("index", "top"));

        assertThat(vault.tree()).containsExactly("A", "-index", "B", "-One", "C", "-Two", "index");
        assertThat(Stream.of("A", "B", "C").map(vault::html).map(String::strip))
                .containsExactly("<p>inside</p>", "<p>beside</p>", "<p>listed</p>");
    }

    @Test
    void tagsComeFromListsStringsAndTextButNotFromCode() {
        Imported vault = Imported.of(VaultFixture.vault()
                .note(
                        "List",
                        "---\ntags:\n  - Herb\n  - \"#bed/north\"\n  - 1984\n---\n#herb\u00a0#sown `#code` #123 a#b")
                .note("String", "---\nTags: one, two three\n---\n"));

        assertThat(vault.tags("List")).containsExactly("Herb", "bed/north", "1984", "sown");
        assertThat(vault.tags("String")).containsExactly("one", "two", "three");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void aNoteInAnyEncodingIsReadAndComesBackFromItsText(String encoding) {
        byte[] saved = "---\r\ntitle: Café\r\n---\r\nCrème – brûlée\r\n".getBytes(Charset.forName(encoding));

        Imported vault = Imported.of(VaultFixture.folder().file("n.md", saved));

        assertThat(vault.html("Café")).contains("Crème – brûlée");
        assertThat(vault.assets()).isEmpty();
        assertThat(vault.export().bytes("n.md")).isEqualTo(saved);
    }

    @Test
    void aLongNoteComesBackFromItsTextThoughItIsEncodedInPieces() {
        byte[] saved = ("\uFEFFx" + "🧳".repeat(70_000)).getBytes(UTF_8);

        Imported vault = Imported.of(VaultFixture.folder().file("n.md", saved));

        assertThat(vault.assets()).isEmpty();
        assertThat(vault.export().bytes("n.md")).isEqualTo(saved);
    }

    @Test
    void aNoteOfMixedEncodingsIsShownAndKeptAsAFile() {
        byte[] saved = "Ã© and é".getBytes(ISO_8859_1);

        Imported vault = Imported.of(VaultFixture.folder().file("Mixed.md", saved));

        assertThat(vault.answer().warnings()).singleElement().asString().contains("EncodingChanged Mixed.md");
        assertThat(vault.html("Mixed")).contains("é and é");
        assertThat(vault.export().bytes("Mixed.md")).isEqualTo(saved);
    }

    @Test
    void theRootIsWhereTheSettingsAre() {
        TestArchive backup = VaultFixture.vault()
                .note("Sub/Start", "[[Sub/End]]")
                .note("Sub/End", "")
                .note("Sub/Sub/End", "---\ntitle: Wrong\n---\n")
                .in("Orchard")
                .with("readme.txt", "A backup");

        Imported vault = Imported.of(backup.zip());

        assertThat(client.preview(backup.zip()).field("name")).isEqualTo("Orchard");
        assertThat(vault.tree()).containsExactly("Sub", "-End", "-Start", "-Sub", "--Wrong");
        assertThat(vault.targets("Start")).containsExactly("End");
        assertThat(vault.export().names()).containsExactlyInAnyOrderElementsOf(backup.names());
    }

    @Test
    void notesOutsideTheRootAreNotHidden() {
        TestArchive repository =
                VaultFixture.vault().note("Guide", "").in("docs").with("README.md", "");

        assertThat(Imported.of(repository.zip()).tree()).containsExactly("docs", "-Guide", "README");
    }

    @Test
    void theNameIsTheFoldersThenTheUploadsThenTheSoleNotes() {
        VaultFixture vault = VaultFixture.folder().note("Plums", "");

        assertThat(nameOf(vault.in("Orchard").zip(), "upload.zip")).isEqualTo("Orchard");
        assertThat(nameOf(vault.zip(), "My notes v1.2.ZIP")).isEqualTo("My notes v1.2");
        assertThat(client.preview(vault.zip()).field("name")).isEqualTo("Plums");
        assertThat(client.preview(vault.note("Pears", "").zip()).field("name")).isEqualTo("Untitled vault");
    }

    @Test
    void aNewNameAndDescriptionTravelWithoutChangingAFile() {
        VaultFixture original = VaultFixture.folder().note("Plums", "Ripe.");
        String id = Imported.of(original).id();
        client.patch(id, Json.object().put("name", "Fruit: 2/3").put("description", "Of trees"))
                .expect(200);

        Answer export = client.export(id);

        assertThat(export.header("Content-Disposition")).contains("Fruit 2-3.zip");
        assertThat(export.archive().names()).containsExactly("Plums.md");
        assertThat(nameOf(export.bytes(), "Fruit 2-3.zip")).isEqualTo("Fruit: 2/3");
        assertThat(Imported.of(export.bytes()).answer().field("description")).isEqualTo("Of trees");
    }

    @Test
    void anArchiveWithoutNotesOrSettingsIsNoVault() {
        byte[] files =
                VaultFixture.folder().file("a.txt", "a").note(".trash/b", "b").zip();

        client.preview(files).problem(422, "InvalidFormat");
    }

    @Test
    void foldersAndMarkupPastTheDepthLimitAreRefused() {
        byte[] folders =
                VaultFixture.vault().note("d/".repeat(20_000) + "n", "").zip();
        byte[] markup = VaultFixture.vault()
                .note("Deep", "\n" + ">".repeat(300) + " word")
                .zip();

        assertThat(client.importArchive(folders).problem(413, "LimitExceeded")).contains("valise.limits.depth");
        assertThat(client.importArchive(markup).problem(413, "LimitExceeded")).contains("Deep.md");
    }

    @Test
    void theExampleImportsAndExportsStrictly() throws IOException {
        byte[] example = Files.readAllBytes(Path.of("examples/garden-notes.zip"));

        String id = client.importArchive(example, "strict=true").id();

        TestArchive exported = client.export(id, "strict=true").archive();
        TestArchive original = TestArchive.of(example).renamed(path -> path.replace("Garden Notes/", ""));
        assertThat(exported.names()).containsExactlyInAnyOrderElementsOf(original.names());
        assertThat(original.names()).allMatch(path -> Arrays.equals(original.bytes(path), exported.bytes(path)));
        assertThat(client.report(id, "format=bookstack").findings()).noneMatch(line -> line.contains("BrokenLink"));
    }

    @Test
    void notesBesideFilesWithCommonNamesAreStillAVault() {
        byte[] notes = VaultFixture.folder()
                .note("Design", "How the plug-in works.")
                .file("manifest.json", "{\"id\":\"plug-in\"}")
                .file("project.json", "{\"targets\":{}}")
                .zip();

        assertThat(client.importArchive(notes).expect(201).field("format")).isEqualTo("markdown");
    }

    private String nameOf(byte[] archive, String uploadName) {
        return client.postForm("/projects/preview", uploadName, archive)
                .expect(200)
                .field("name");
    }
}
