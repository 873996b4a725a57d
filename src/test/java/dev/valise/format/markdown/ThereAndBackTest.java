package dev.valise.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Client;
import dev.valise.format.bookstack.BookStackFixture;
import dev.valise.format.inkweld.InkweldFixture;
import dev.valise.format.mimir.MimirFixture;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ThereAndBackTest {

    @ParameterizedTest
    @MethodSource("samples")
    void aProjectKeepsItsTreeTagsLinksAndPicturesThroughAVault(byte[] archive) {
        Imported original = Imported.of(archive);
        Client client = original.client();

        byte[] vault =
                client.export(original.id(), "format=markdown").expect(200).bytes();
        Imported back = Imported.of(vault);

        assertThat(back.answer().warnings()).isEmpty();
        assertThat(client.preview(vault).field("name"))
                .isEqualTo(original.answer().field("name"));
        assertThat(back.answer().field("description"))
                .isEqualTo(original.answer().field("description"));
        assertThat(hasCover(back)).isEqualTo(hasCover(original));
        // What belongs to no element is on pages after the others.
        assertThat(back.tree()).startsWith(original.tree().toArray(String[]::new));
        List<Imported.Shown> before = original.elements();
        assertThat(before).anyMatch(element -> !element.targets().isEmpty());
        assertThat(back.elements().subList(0, before.size())).zipSatisfy(before, (now, then) -> {
            assertThat(now.tags()).as(now.title()).isEqualTo(then.tags());
            assertThat(stems(now.targets())).as(now.title()).containsAll(stems(then.targets()));
        });
        assertThat(back.report(original.answer().field("format")))
                .noneMatch(finding -> finding.contains("BrokenLink") || finding.contains("AnchorLost"));
    }

    static Stream<byte[]> samples() {
        return Stream.of(
                InkweldFixture.sample("Novel: there/back").zip(),
                BookStackFixture.sample("Book: there/back").zip(),
                MimirFixture.sample("Campaign: there/back").tarGz());
    }

    /** A file may gain an extension, and a map file arrives as its picture. */
    private static List<String> stems(List<String> names) {
        return names.stream().map(name -> name.replaceFirst("\\.\\w+$", "")).toList();
    }

    private static boolean hasCover(Imported project) {
        return project.answer().json().required("coverAssetId").isString();
    }
}
