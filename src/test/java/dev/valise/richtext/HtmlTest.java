package dev.valise.richtext;

import static dev.valise.richtext.Syntax.BOOKSTACK_PAGE;
import static dev.valise.richtext.Syntax.DISPLAY;
import static dev.valise.richtext.Syntax.VAULT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.report.Finding;
import dev.valise.report.FindingCode;
import dev.valise.report.Findings;
import dev.valise.richtext.html.HeadingIds;
import dev.valise.richtext.html.HtmlReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlTest {

    private final Findings findings = new Findings();

    @Test
    void theNewerEditorsListsNestAndItsWrappersFallAway() {
        String html = """
                <ul><li value="1">Oars</li><li value="2" style="list-style:none;"><ol start="4">
                <li class="task-list-item"><input checked="checked" type="checkbox"> <code><span class="x">two</span></code></li>
                </ol></li></ul>""";

        assertThat(VAULT.write(BOOKSTACK_PAGE.read(html))).isEqualTo("- Oars\n\n  4. [x] `two`\n");
    }

    @Test
    void picturesLinkedToThemselvesAndDrawingsAreJustPictures() {
        Document read = BOOKSTACK_PAGE.read("""
                <p><a href="[[bsexport:image:2]]"><img src="[[bsexport:image:2]]" alt="Map"></a></p>
                <div drawio-diagram="2"><img src="[[bsexport:image:2]]" alt="Map"></div>""");

        assertThat(read.blocks()).hasSize(2).containsOnly(Block.paragraph(Inline.image(Syntax.MAP, "Map")));
    }

    @Test
    void marksReachIntoTheBlocksTheyEncloseAndSpacesCollapse() {
        Document read = BOOKSTACK_PAGE.read(
                "loose <b> bold<p> inside\n more </p></b><span style='font-style: italic'>end</span><br>");

        assertThat(VAULT.write(read)).isEqualTo("loose **bold**\n\n**inside more**\n\n*end*\n");
    }

    @Test
    void whatCannotBeReadLeavesItsWordsAndAFinding() {
        Document read =
                BOOKSTACK_PAGE.read("<a href='missing'>gone</a> <x-y>odd</x-y><script>run()</script>", findings);

        assertThat(read.blocks()).containsExactly(Block.paragraph("gone odd"));
        assertThat(findings.list())
                .extracting(Finding::code)
                .containsExactly(FindingCode.BROKEN_LINK, FindingCode.UNKNOWN_CONTENT, FindingCode.UNKNOWN_CONTENT);
    }

    @Test
    void anAnchorNamesTheHeadingThatItFollows() {
        String html = "<p id='top'>a</p><h2 id='stale'>Fees &amp;\n dues</h2><p id='motto'>b</p>";

        assertThat(HtmlReader.headingsByAnchor(html))
                .containsOnlyKeys("stale", "motto", "bkmrk-fees-%26-dues")
                .containsValue(new HeadingName("Fees & dues", 0));
        assertThat(HtmlReader.sections(html)).containsEntry("motto", "<p id=\"motto\">b</p>");
    }

    @Test
    void headingIdsFollowBookStacksRecipe() {
        assertThat(HeadingIds.bookStack(" Über  den *Fluss* und weiter"))
                .isEqualTo("bkmrk-%C3%9Cber-den-%2Afluss%2A-und");
        assertThat(BOOKSTACK_PAGE.write(Document.of(Block.heading(2, "A"), Block.heading(2, "a"))))
                .isEqualTo("<h2 id=\"bkmrk-a\">A</h2>\n<h2 id=\"bkmrk-a-1\">a</h2>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a href='javascript:alert(1)'>x</a>",
                "<a href=' java&#9;script:alert(1)'>x</a>",
                "<a href='data:text/html,alert'>x</a>",
                "<a href='/projects/alert'>x</a>",
                "<p onclick='alert(1)' style='background: url(alert)' class='alert' id='alert'>x</p>",
                "<span style='color: red\" onmouseover=\"alert(1)'>x</span>",
                "<svg onload='alert(1)'><script>alert(1)</script></svg>x",
                "<form action='alert'><button formaction='alert'>x</button></form>"
            })
    void displayKeepsOnlyTheWordsOfActiveContent(String html) {
        assertThat(DISPLAY.write(BOOKSTACK_PAGE.read(html))).isEqualTo("<p>x</p>");
    }

    @Test
    void displayLoadsNothingFromElsewhere() {
        String html =
                "<img src='//example.org/a.png'><img src='/projects'><img src='data:image/svg+xml,a'><iframe src='https://example.org/'></iframe>";

        assertThat(DISPLAY.write(BOOKSTACK_PAGE.read(html)))
                .contains(
                        "data-remote-src=\"https://example.org/a.png\"",
                        "class=\"player\"",
                        "rel=\"noopener noreferrer\"")
                .doesNotContain(" src=", "<iframe");
    }
}
