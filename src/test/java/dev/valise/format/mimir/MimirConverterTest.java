package dev.valise.format.mimir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Client;
import dev.valise.TestService;
import dev.valise.archive.Json;
import dev.valise.archive.TestArchive;
import dev.valise.format.Awkward;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class MimirConverterTest {

    private final Client client = TestService.shared().client();

    @Test
    void foldersAtTheTopAreModulesAndDeeperOnesArePathsInTitles() {
        JsonNode data = converted(TestArchive.empty()
                        .with("Almanac.md", "Loose.")
                        .with("Coast/Coast.md", "Cliffs and coves.")
                        .with("Coast/North/Caves/Grotto.md", "Deep.")
                        .with("Coast/Quay.md", "Shallow.")
                        .with("Hills/Hills.md", "Mostly *sheep*.")
                        .with("Hills/Tor.md", "High."))
                .json("data.json");

        assertThat(data.get("modules").findValuesAsString("name")).containsExactly("Coast", "Hills");
        assertThat(data.at("/modules/0/description").stringValue()).isEqualTo("Cliffs and coves.");
        List<String> modules = data.get("modules").findValuesAsString("id");
        assertThat(data.get("documents").valueStream())
                .map(document -> "%s.%s %s"
                        .formatted(
                                modules.indexOf(document.get("module_id").stringValue("")) + 1,
                                document.get("sort_order"),
                                document.get("title").stringValue()))
                .containsExactlyInAnyOrder(
                        "0.1 Almanac", "1.1 North / Caves / Grotto", "1.2 Quay", "2.1 Hills", "2.2 Tor");
        assertThat(data.get("sources")).isEmpty();
    }

    @Test
    void linksPicturesAndTagsBecomeWords() {
        TestArchive vault = TestArchive.empty()
                .with(
                        "Almanac.md",
                        "---\ntags: [tides]\n---\nSee [[Quay|the quay]], ![a gull](gull.png) and [the fees](fees.csv).")
                .with("Quay.md", "Shallow.")
                .with("gull.png", Awkward.png(1))
                .with("fees.csv", "skiff,2");

        assertThat(converted(vault).json("data.json").at("/documents/0/content").stringValue())
                .isEqualTo(
                        "See the quay, \\[Picture: a gull (gull.png)\\] and the fees (fees.csv).\n\n**Tags:** tides\n");
        assertThat(client.report(client.importArchive(vault.zip()).id(), "format=mimir")
                        .warnings())
                .hasSize(3)
                .allMatch(line -> line.contains("LinkFlattened"));
    }

    @Test
    void everyFileArrivesUnderAShortNameOfItsOwn() {
        String name = "海図".repeat(20) + ".png";
        TestArchive campaign = converted(TestArchive.empty()
                .with("Note.md", "Charts.")
                .with("a/" + name, Awkward.png(1))
                .with("b/" + name, Awkward.png(2)));
        JsonNode assets = campaign.json("data.json").get("assets");

        assertThat(assets.findValuesAsString("filename"))
                .doesNotHaveDuplicates()
                .allMatch(filename -> filename.endsWith(".png") && filename.getBytes(UTF_8).length <= 56);
        assertThat(assets.findValuesAsString("description")).containsExactly(name, name);
        assertThat(assets.valueStream())
                .map(asset -> campaign.bytes("assets/" + asset.get("id").stringValue() + "/"
                        + asset.get("filename").stringValue()))
                .containsExactlyInAnyOrder(Awkward.png(1), Awkward.png(2));
    }

    @Test
    void halfACharacterIsReplaced() {
        ObjectNode book = Json.object();
        book.putObject("page").put("name", "Cut \ud83d").put("markdown", "Cut \udc00 too");

        JsonNode data = converted(TestArchive.empty().with("data.json", book)).json("data.json");

        assertThat(Stream.of("/campaign/name", "/documents/0/title", "/documents/0/content"))
                .allMatch(pointer -> data.at(pointer).stringValue().startsWith("Cut \uFFFD"));
    }

    @Test
    void aDocumentThatMovesAheadOfAModuleIsNamed() {
        TestArchive novel = TestArchive.empty()
                .with("1 Prologue.md", "Before.")
                .with("2 Part/Chapter.md", "During.")
                .with("3 Epilogue.md", "After.");

        assertThat(client.report(client.importArchive(novel.zip()).id(), "format=mimir")
                        .warnings())
                .singleElement()
                .asString()
                .contains("TreeFlattened 3 Epilogue");
    }

    private TestArchive converted(TestArchive source) {
        return client.convert(source.zip(), "format=mimir").archive();
    }
}
