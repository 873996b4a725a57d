package dev.valise.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.archive.Json;
import dev.valise.archive.TestArchive;
import dev.valise.format.Awkward;
import dev.valise.format.FormatContract;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import tools.jackson.databind.node.ObjectNode;

class VaultContractTest extends FormatContract {

    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "Shift_JIS");
    private static final List<String> PATHS = List.of(
            "A", "a", "A/A", "A/index", "A/A/A", "B/龍 #1", "B/Cafe\u0301", "attachments/x", ".trash/gone", "100%");
    private static final List<String> MARKUP = List.of(
            "", "![[A]]", "![[#^b]] ^b", "[[B/Café#x|y]]", "[z](../A.md)", "#tag/ü", "# Heading\r", "\n---\n", "%%");

    @Override
    protected String formatId() {
        return "markdown";
    }

    @Override
    protected TestArchive sample(String name) {
        return VaultFixture.sample(name);
    }

    @Override
    protected Arbitrary<TestArchive> generated() {
        return Arbitraries.maps(Arbitraries.of(PATHS), notes()).ofMaxSize(6).map(notes -> {
            VaultFixture vault = VaultFixture.vault().note("Start", "Here.").emptyFolder("Later");
            new TreeMap<>(notes).forEach((path, bytes) -> vault.file(path + ".md", bytes));
            return vault.in(freshName());
        });
    }

    @Override
    protected void assertSameProject(TestArchive original, TestArchive exported) {
        TestArchive unwrapped = original.renamed(path -> path.substring(path.indexOf('/') + 1));
        assertThat(exported.names()).containsExactlyInAnyOrderElementsOf(unwrapped.names());
        for (String path : unwrapped.names()) {
            assertThat(exported.bytes(path)).as(path).isEqualTo(unwrapped.bytes(path));
        }
    }

    /** A vault has no ids. */
    @Override
    protected Set<String> renewableIds(TestArchive archive) {
        return Set.of();
    }

    /** JSON is YAML, so awkward fields in JSON make front matter. */
    private static Arbitrary<byte[]> notes() {
        return Combinators.combine(
                        Awkward.unknownFields(),
                        Awkward.text(),
                        Arbitraries.of(MARKUP).list().ofMaxSize(4),
                        Arbitraries.of(ENCODINGS))
                .as((fields, text, markup, encoding) -> {
                    ObjectNode properties = fields.deepCopy().put("title", text).put("tags", text);
                    return "---\n%s\n---\n%s\n\n%s"
                            .formatted(Json.write(properties), text, String.join("\n\n", markup))
                            .getBytes(Charset.forName(encoding));
                });
    }
}
