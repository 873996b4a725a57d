package dev.valise.richtext.html;

import dev.valise.report.FindingCode;
import dev.valise.richtext.Block;
import dev.valise.richtext.Inline;
import dev.valise.richtext.Reading;
import dev.valise.richtext.syntax.Lines;
import dev.valise.richtext.syntax.Tokens;
import java.util.List;
import java.util.Objects;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Turns parsed HTML into blocks. */
final class HtmlBlocks {

    private static final List<String> CALLOUT_KINDS = List.of("success", "warning", "danger");

    private final Reading reading;
    private final MixedHtml parts;
    private final HtmlInlines inlines;
    private final HtmlGrids grids;

    HtmlBlocks(Reading reading, MixedHtml parts) {
        this.reading = reading;
        this.parts = parts;
        this.inlines = new HtmlInlines(reading, parts, this);
        this.grids = new HtmlGrids(reading, this);
    }

    List<Block> read(Element body) {
        return blocks(body, Scope.BODY);
    }

    List<Block> blocks(Element container, Scope scope) {
        var flow = new Flow();
        children(container, scope, flow);
        return flow.blocks();
    }

    void children(Element parent, Scope scope, Flow flow) {
        for (int i = 0; i < parent.childNodeSize(); i++) {
            node(parent.childNode(i), scope, flow);
        }
    }

    void node(Node node, Scope scope, Flow flow) {
        if (node instanceof TextNode text) {
            inlines.text(text.getWholeText(), scope, flow);
        } else if (node instanceof Element element) {
            element(element, scope.inside(element, reading), flow);
        } else if (node instanceof Comment comment && !comment.getData().isBlank()) {
            reading.place()
                    .warning(FindingCode.UNKNOWN_CONTENT, "An HTML comment, which readers never see, is left out.");
        }
    }

    private void element(Element element, Scope scope, Flow flow) {
        switch (element.normalName()) {
            case "p", "div" -> paragraph(element, scope, flow);
            case "h1", "h2", "h3", "h4", "h5", "h6" ->
                flow.add(new Block.Heading(
                        Styles.headingLevel(element), Lines.of(blocks(element, scope)), scope.layout()));
            case "blockquote" -> flow.add(new Block.Quote(blocks(element, scope)));
            case "ul", "ol", "menu" -> flow.add(grids.list(element, scope));
            case "table" -> flow.add(grids.table(element, scope));
            case "pre" -> flow.add(code(element, scope));
            case "details" -> flow.add(collapsible(element, scope));
            case "hr" -> flow.add(Objects.requireNonNullElseGet(parts.takeBlock(element), Block.Rule::new));
            case "address",
                    "article",
                    "aside",
                    "center",
                    "dd",
                    "dl",
                    "dt",
                    "fieldset",
                    "figcaption",
                    "figure",
                    "footer",
                    "form",
                    "header",
                    "hgroup",
                    "legend",
                    "li",
                    "main",
                    "nav",
                    "option",
                    "section",
                    "summary" -> division(element, scope, flow);
            default -> inlines.element(element, scope, flow);
        }
    }

    private void paragraph(Element element, Scope scope, Flow flow) {
        if (element.hasClass("callout")) {
            String kind =
                    CALLOUT_KINDS.stream().filter(element::hasClass).findFirst().orElse("info");
            flow.add(new Block.Callout(kind, List.of(), false, blocks(element, scope)));
            return;
        }
        int before = flow.blocks().size();
        division(element, scope, flow);
        if (element.nameIs("p") && flow.blocks().size() == before) {
            flow.add(Block.paragraph(List.of()));
        }
    }

    private void division(Element element, Scope scope, Flow flow) {
        flow.endParagraph();
        children(element, scope, flow);
        flow.endParagraph();
    }

    private Block collapsible(Element details, Scope scope) {
        List<Inline> summary = List.of();
        var body = new Flow();
        for (Node child : details.childNodes()) {
            if (summary.isEmpty() && child instanceof Element title && title.nameIs("summary")) {
                summary = Lines.of(blocks(title, scope.inside(title, reading)));
            } else {
                node(child, scope, body);
            }
        }
        return new Block.Collapsible(summary, details.hasAttr("open"), body.blocks());
    }

    private Block code(Element pre, Scope scope) {
        pre.traverse((node, depth) -> reading.checkDepth(node instanceof Element ? scope.depth() + depth : 0));
        if (!pre.getElementsByAttribute("href").isEmpty()
                || !pre.getElementsByAttribute("src").isEmpty()) {
            reading.place()
                    .warning(
                            FindingCode.LINK_FLATTENED,
                            "Links and pictures inside a code block are reduced to their words.");
        }
        Element code = pre.firstElementChild();
        String language = code == null ? "" : Styles.classAfter("language-", code);
        String text = pre.wholeText().replace("\r\n", "\n");
        Tokens.reportInCode(text, reading);
        return new Block.Code(
                language.isEmpty() ? Styles.classAfter("language-", pre) : language,
                text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
    }
}
