package dev.valise.format.mimir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Answer;
import dev.valise.Client;
import dev.valise.TestService;
import dev.valise.archive.Json;
import dev.valise.archive.TestArchive;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class MimirFaultsTest {

    private final Client client = TestService.shared().client();
    private final MimirFixture fixture = MimirFixture.full("Saltmere " + UUID.randomUUID());

    @Test
    void everyFaultIsListedWithItsPath() {
        fixture.at("/documents/1").put("id", "pitch");
        fixture.at("/documents/2").remove("title");
        fixture.at("/characters/0").put("is_npc", true).put("gp", 3_000_000_000L);
        fixture.at("/characters/0/classes/0").put("level", "2");
        fixture.at("/maps/0/fog_areas/0").put("x", "left");
        fixture.at("/tokens/0").put("map_id", 7);
        fixture.data().putObject("homebrew_spells");
        fixture.data().putArray("sources").add(5);

        Answer refusal = client.importArchive(fixture.packed());

        refusal.problem(422, "ValidationFailed");
        assertThat(refusal.findings())
                .map(line -> line.replaceAll("^error |data.json: | \\|.*", ""))
                .containsExactlyInAnyOrder(
                        "DuplicateId documents[1].id",
                        "MissingField documents[2].title",
                        "WrongType characters[0].is_npc",
                        "WrongType characters[0].gp",
                        "WrongType characters[0].classes[0].level",
                        "WrongType maps[0].fog_areas[0].x",
                        "WrongType tokens[0].map_id",
                        "WrongType homebrew_spells",
                        "WrongType sources[0]");
    }

    @Test
    void theCampaignAndItsFileAreRequired() {
        assertThat(client.importArchive(fixture.archive().without("data.json").tarGz())
                        .problem(422, "CorruptedArchive"))
                .contains("data.json");

        fixture.data().remove("campaign");
        assertThat(client.importArchive(fixture.packed()).problem(422, "ValidationFailed"))
                .contains("data.json: campaign");
    }

    @ParameterizedTest
    @CsvSource({"3.0, UnsupportedVersion", "10.1, UnsupportedVersion", "1.0, VersionMismatch"})
    void anotherMajorVersionIsRefused(String version, String code) {
        fixture.manifest().put("version", version);
        byte[] archive = fixture.archive().renamed(name -> "saltmere/" + name).tarGz();

        assertThat(client.preview(archive).problem(422, code)).contains(version);
        assertThat(client.importArchive(archive).problem(422, code)).contains(version);
    }

    @Test
    void onlyThePreviewChecksTheFormatField() {
        fixture.manifest().put("format", "mimir-adventure");

        assertThat(client.preview(fixture.packed()).problem(422, "InvalidFormat"))
                .contains("mimir-adventure");
        client.importArchive(fixture.packed(), "strict=true").expect(201);
    }

    @Test
    void thePreviewReadsNothingAfterTheManifest() {
        fixture.manifest()
                .putArray("catalog_references")
                .addObject()
                .put("type", "spell")
                .put("name", "Light")
                .put("source", "PHB");
        byte[] tar = fixture.archive().tar();

        JsonNode preview = client.preview(TestArchive.gzip(Arrays.copyOf(tar, 4_096)))
                .expect(200)
                .json();

        assertThat(preview.at("/counts/documents").intValue()).isEqualTo(3);
        assertThat(preview.at("/catalogReferences/0/name").stringValue()).isEqualTo("Light");
        assertThat(preview.get("appVersion").stringValue()).isEqualTo("0.7.0");
    }

    @Test
    void anImportDoesWithoutTheManifest() {
        TestArchive sound = fixture.archive();
        for (TestArchive archive : List.of(sound.without("manifest.json"), sound.with("manifest.json", "{\"vers"))) {
            Answer imported = client.importArchive(archive.tarGz());

            assertThat(imported.expect(201).warnings())
                    .singleElement()
                    .asString()
                    .contains("manifest.json");
            assertThat(client.preview(client.export(imported.id()).bytes()).field("formatVersion"))
                    .isEqualTo("2.0");
            client.preview(archive.tarGz()).problem(422, "CorruptedArchive");
        }
    }

    @Test
    void aVaultWithSomebodysCampaignDataIsStillAVault() {
        TestArchive vault = TestArchive.empty()
                .with("Plan.md", "Post the flyers.")
                .with("data.json", Json.object().put("campaign", "Spring"));

        assertThat(client.preview(vault.zip()).field("format")).isEqualTo("markdown");
    }

    @ParameterizedTest
    @CsvSource({
        "module_monsters, module_id, ApplicationMayRefuse",
        "module_monsters, homebrew_monster_id, ApplicationMayRefuse",
        "module_npcs, module_id, ApplicationMayRefuse",
        "tokens, map_id, ApplicationMayRefuse",
        "module_npcs, token_asset_id, DanglingReference",
        "maps, module_id, DanglingReference"
    })
    void theExportReportSaysWhichDanglingReferencesMimirRefuses(String list, String key, String code) {
        fixture.at("/" + list + "/0").put(key, "gone");

        assertThat(client.report(client.importArchive(fixture.packed()).id()).warnings())
                .singleElement()
                .asString()
                .contains(code, list + "[0]." + key);
    }
}
