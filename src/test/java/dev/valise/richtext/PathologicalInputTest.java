package dev.valise.richtext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.valise.report.ErrorCode;
import dev.valise.report.Finding;
import dev.valise.report.FindingCode;
import dev.valise.report.Findings;
import dev.valise.report.Place;
import dev.valise.report.ValiseException;
import dev.valise.richtext.html.HtmlReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.JsonNodeFactory;

/** The inputs are large enough that quadratic work would stall the build, and recursion would overflow the stack. */
class PathologicalInputTest {

    private static final int MANY = 10_000;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            BOOKSTACK_PAGE;     <div>;   ''
            BOOKSTACK_PAGE;     <b><i>;  ''
            BOOKSTACK_PAGE;     <ul><li>; ''
            VAULT;              '> ';    ''
            VAULT;              '- ';    ''
            VAULT;              '==a ';  ' a=='
            VAULT;              '![';    '](a)'
            VAULT;              '^[a ';  ']'
            MIMIR;              '*a **a '; ' a** a*'
            BOOKSTACK_MARKDOWN; <span>;  ''
            """)
    void markupPastTheDepthLimitIsRefused(Syntax syntax, String opening, String closing) {
        assertThatThrownBy(() -> syntax.read(opening.repeat(MANY) + "x" + closing.repeat(MANY)))
                .isInstanceOfSatisfying(
                        ValiseException.class,
                        refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.LIMIT_EXCEEDED))
                .hasMessageContainingAll("Log", "valise.limits.depth");
    }

    @Test
    void deepSnapshotsAreRefused() {
        String xml =
                JsonNodeFactory.instance.stringNode("<blockquote>".repeat(MANY)).toString();

        assertThatThrownBy(() -> Syntax.PROSEMIRROR.read(xml)).isInstanceOf(ValiseException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<div>", "<div><!--</div>-->", "<div title='</div>'>", "<table><td>"})
    void theQuickDepthCheckIsNotFooled(String opening) {
        Place place = new Findings().at("Log");

        assertThatCode(() -> HtmlReader.checkDepth(opening.repeat(10) + "<p>a".repeat(300), place, Syntax.DEPTH))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> HtmlReader.checkDepth(opening.repeat(201), place, Syntax.DEPTH))
                .isInstanceOf(ValiseException.class);
    }

    @ParameterizedTest
    @EnumSource
    void theDeepestAllowedDocumentCanBeWritten(Syntax syntax) {
        var reading = new Reading(Resolver.URLS, new Findings().at("Log"), Integer.MAX_VALUE);
        Document deep = HtmlReader.read("<blockquote>".repeat(Reading.DEEPEST) + "bottom", reading);

        assertThat(syntax.write(deep.rewrite(List::of))).contains("bottom");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[a ",
                "[[a]] ",
                "[a](",
                "$a ",
                "a $$\n",
                "$$\n\n# a\n",
                "%% a\n\n",
                "a%%b%%",
                "`%%` ",
                "1%% a\n\n",
                "{@a ",
                "{{@1 ",
                "==a ",
                "*a*b",
                "a\n",
                "`a``",
                "# a\n",
                "<br>a",
                "a | "
            })
    void longRunsOfOpenersKeepTheirWords(String piece) {
        for (Syntax syntax : List.of(Syntax.VAULT, Syntax.BOOKSTACK_MARKDOWN, Syntax.MIMIR)) {
            assertThat(syntax.write(syntax.read(piece.repeat(MANY) + "\n\nend")))
                    .endsWith("end\n");
        }
    }

    @Test
    void linksAmongEndlessOpenBracketsStayAsText() {
        var findings = new Findings();

        Document read = Syntax.MIMIR.read("[ [a](b)".repeat(5 * MANY), findings);

        assertThat(PlainText.of(read)).startsWith("[ a").endsWith("[ [a](b)");
        assertThat(findings.list()).extracting(Finding::code).containsExactly(FindingCode.LINK_FLATTENED);
    }

    @Test
    void markupThatWouldExhaustTheHeapIsRefusedBeforeItIsParsed() {
        String dense = "*".repeat((int) (Runtime.getRuntime().maxMemory() / 400));

        assertThatThrownBy(() -> Syntax.VAULT.read(dense))
                .isInstanceOf(ValiseException.class)
                .hasMessageContainingAll("Log", "-Xmx");
    }

    @Test
    void hugeSpansDoNotBecomeMillionsOfCells() {
        Document table = Syntax.BOOKSTACK_PAGE.read("<table>" + "<tr><td colspan=1000 rowspan=1000>a".repeat(1_000));

        assertThat(Syntax.VAULT.write(table)).hasSizeLessThan(20_000);
    }

    @Test
    void aTableThatAsksForTooManyCellsIsReadAsLines() {
        var findings = new Findings();

        Document read =
                Syntax.VAULT.read("|a".repeat(2_000) + "\n" + "|-".repeat(2_000) + "\n|b".repeat(2_000), findings);

        assertThat(PlainText.of(read)).endsWith("|b");
        assertThat(findings.list()).extracting(Finding::code).containsExactly(FindingCode.TABLE_FLATTENED);
    }
}
