package dev.valise.richtext;

import static dev.valise.richtext.Syntax.PROSEMIRROR;
import static dev.valise.richtext.Syntax.VAULT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.report.Finding;
import dev.valise.report.FindingCode;
import dev.valise.report.Findings;
import dev.valise.report.Severity;
import dev.valise.richtext.prosemirror.ProseMirrorWriter;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

class ProseMirrorTest {

    private final Findings findings = new Findings();

    @Test
    void aTemplatesLooseSpellingsAreUnderstood() {
        ObjectNode mention = node("elementRef");
        mention.putObject("attrs").put("elementId", 7).put("displayText", 1984);
        ObjectNode list = node("bulletList", node("listItem", text("Loose ", node("bold")), mention));

        assertThat(asVault(node("doc", list))).isEqualTo("- **Loose** [1984](Harbour.md)\n");
        assertThat(findings.list()).isEmpty();
    }

    @Test
    void aCommentOverSeveralRunsBecomesOneFootnote() {
        ObjectNode comment = node("comment");
        String messages = array(node("message").put("authorName", "Ada").put("text", "Sure?"))
                .toString();
        comment.putObject("attrs").put("commentId", "c").put("messages", messages);

        assertThat(asVault(
                        array(node("paragraph", text("Low ", comment), text("water", comment, node("em")), text(".")))))
                .isEqualTo("Low *water*[^1].\n\n[^1]: Comment by Ada: Sure?\n");
    }

    @Test
    void tablesSpeechesAndUnknownNodesKeepTheirWords() {
        ObjectNode speech = node("speech", node("parenthetical", text("softly")), node("dialogue", text("Row.")));
        speech.putObject("attrs").put("speakerName", "Ada").put("extension", "vo");
        ObjectNode table = node("table", node("table_row", node("table_header", node("paragraph", text("Fee")))));

        assertThat(asVault(array(speech, table, node("poem", node("paragraph", text("Verse"))))))
                .isEqualTo("**Ada (V.O.):** *(softly)* Row.\n\n| Fee |\n| --- |\n\nVerse\n");
        assertThat(findings.list()).extracting(Finding::code).contains(FindingCode.UNKNOWN_CONTENT);
    }

    @Test
    void aSnapshotsXmlReadsLikeItsJson() {
        String xml = """
                <heading level="2">Log</heading><paragraph><b>A &amp; <em>B</em></b> <elementref elementid="7" displaytext="port"/>\
                <hard_break/><span data-mark="text_color" color="red">C</span></paragraph>""";

        assertThat(asVault(JsonNodeFactory.instance.stringNode(xml)))
                .isEqualTo("## Log\n\n**A & *B*** [port](Harbour.md)\n<span style=\"color: red;\">C</span>\n");
    }

    @Test
    void containersAreNeverEmptyAndItemsOpenWithAParagraph() {
        var item = new Block.Item(null, List.of(new Block.Quote(List.of())));
        Document document = Document.of(
                new Block.Listing(null, List.of(item)),
                new Block.Listing(1, List.of()),
                Block.paragraph(Inline.text("")));

        assertThat(JsonMapper.shared().readTree(PROSEMIRROR.write(document)))
                .isEqualTo(array(
                        node(
                                "bullet_list",
                                node("list_item", node("paragraph"), node("blockquote", node("paragraph")))),
                        node("paragraph")));
    }

    @Test
    void charactersThatXmlForbidsAreReplacedAndReported() {
        String json = PROSEMIRROR.write(Document.of(Block.paragraph("a\0b\ud800c🌊")), findings);

        assertThat(PlainText.of(PROSEMIRROR.read(json))).isEqualTo("a\ufffdb\ufffdc🌊");
        assertThat(findings.list()).extracting(Finding::code).containsExactly(FindingCode.CHARACTER_REPLACED);
    }

    @Test
    void theImportersLossOfMarksIsMentionedOncePerExport() {
        for (String page : List.of("One", "Two")) {
            ProseMirrorWriter.write(
                    Document.of(Block.paragraph(Inline.strong(page))),
                    Addresses.URLS,
                    target -> Optional.empty(),
                    findings.at(page));
        }

        assertThat(findings.list()).extracting(Finding::severity).containsExactly(Severity.INFO);
    }

    private String asVault(JsonNode content) {
        return VAULT.write(PROSEMIRROR.read(content.toString(), findings));
    }

    private static ObjectNode node(String type, JsonNode... content) {
        ObjectNode node = JsonNodeFactory.instance.objectNode().put("type", type);
        return content.length == 0 ? node : node.set("content", array(content));
    }

    private static ObjectNode text(String text, JsonNode... marks) {
        return node("text").put("text", text).set("marks", array(marks));
    }

    private static ArrayNode array(JsonNode... nodes) {
        return JsonNodeFactory.instance.arrayNode().addAll(List.of(nodes));
    }
}
