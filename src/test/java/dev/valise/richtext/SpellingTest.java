package dev.valise.richtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Reusing an author's source must never say something else than writing the same blocks afresh. */
class SpellingTest {

    private static final List<String> PIECES = List.of(
            "\n",
            "\n",
            "\n\n",
            "\n- item",
            "\n  - item",
            "\n1. item",
            "\n> ",
            "\n# ",
            "\n    ",
            "  \n",
            "\\\n",
            "\n\n---\n",
            "\n\nTitle\n---\n",
            "\n```\n",
            "\n- [x] ",
            "\n> [!sidebar] ",
            "\n\n| a | b |\n|---|---|\n| c",
            " | ",
            " ",
            " ",
            "word",
            "two words",
            ".",
            " _soft_ ",
            " **loud** ",
            " ==lit== ",
            "`code`",
            "\\*",
            "&amp;",
            "[[Harbour]]",
            "[[Nowhere|gone]]",
            "![[map.png|50]]",
            "![[Rules]]",
            "[in](Harbour.md)",
            "[in]([[bsexport:page:1]])",
            "[_out_](https://example.org)",
            "[lost](missing)",
            "[web]",
            "\n\n[web]: https://example.org/web\n\n",
            "<https://example.org>",
            "![pic](https://example.org/a.png)",
            "<u>under</u>",
            "a<br>b",
            " #tag",
            " $5",
            " %%aside%% ",
            " %%",
            "$$",
            " ^id",
            "{@hit 5}",
            "{@b bold}",
            "{{@1#bkmrk-motto}}",
            "[^1]",
            "\n\n[^1]: note\n\n");

    @Property(seed = "20261220", tries = 1_500)
    void aReusedSpellingMeansWhatAFreshOneDoes(
            @ForAll("dialects") Syntax from, @ForAll("dialects") Syntax to, @ForAll("sources") String source) {
        Document read = from.read(source);
        String reused = to.write(read);
        String fresh = to.write(new Document(read.blocks()));

        assertThat(shown(to.read(reused)))
                .as("%s to %s:%n%s%n--- became%n%s%n--- not%n%s", from, to, source, reused, fresh)
                .isEqualTo(shown(to.read(fresh)));
    }

    @Provide
    Arbitrary<Syntax> dialects() {
        return Arbitraries.of(Syntax.VAULT, Syntax.BOOKSTACK_MARKDOWN, Syntax.MIMIR);
    }

    @Provide
    Arbitrary<String> sources() {
        return Arbitraries.of(PIECES).list().ofMaxSize(10).map(pieces -> String.join("", pieces));
    }

    /** Without the spaces and breaks at the ends of a line, which no reader sees. */
    private static String shown(Document document) {
        return Syntax.DISPLAY
                .write(document)
                .replaceAll("\\s", "")
                .replaceAll("(<br>)+(?=</)|(?<=<(p|li|td|h\\d)>)(<br>)+|<p>(<br>)*</p>", "");
    }
}
