package dev.valise.richtext.prosemirror;

import dev.valise.report.FindingCode;
import dev.valise.richtext.Block;
import dev.valise.richtext.Document;
import dev.valise.richtext.Inline;
import dev.valise.richtext.Layout;
import dev.valise.richtext.PlainText;
import dev.valise.richtext.Reading;
import dev.valise.richtext.syntax.Lines;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Turns ProseMirror's block nodes into blocks. */
final class NodeBlocks {

    private final Reading reading;
    private final Comments comments;
    private final NodeInlines inlines;

    NodeBlocks(Reading reading) {
        this.reading = reading;
        this.comments = new Comments(reading.place());
        this.inlines = new NodeInlines(reading, comments);
    }

    Document document(JsonNode content) {
        var root = new EditorNode(content, 0);
        boolean container = root.type().isEmpty() || root.type().equals("doc");
        List<Block> blocks = blocks(container ? root.children(reading) : List.of(root));
        blocks.addAll(comments.footnotes());
        return new Document(blocks);
    }

    private List<Block> blocksIn(EditorNode parent) {
        return blocks(parent.children(reading));
    }

    /** Templates are never checked against a schema, so inline nodes can stand where blocks belong and the reverse. */
    private List<Block> blocks(List<EditorNode> nodes) {
        var blocks = new ArrayList<Block>();
        var loose = new ArrayList<EditorNode>();
        for (EditorNode node : nodes) {
            if (NodeInlines.isInline(node)) {
                loose.add(node);
            } else {
                endParagraph(loose, blocks);
                block(node, blocks);
            }
        }
        endParagraph(loose, blocks);
        return blocks;
    }

    private void endParagraph(List<EditorNode> loose, List<Block> blocks) {
        if (!loose.stream()
                .allMatch(node -> node.type().equals("text") && node.text().isBlank())) {
            blocks.add(Block.paragraph(inlines.line(loose)));
        }
        loose.clear();
    }

    private void block(EditorNode node, List<Block> blocks) {
        switch (node.type()) {
            case "paragraph" -> blocks.add(new Block.Paragraph(line(node), layout(node)));
            case "heading" -> blocks.add(new Block.Heading(node.number("level", 1), line(node), layout(node)));
            case "blockquote" -> blocks.add(new Block.Quote(blocksIn(node)));
            case "bulletlist", "ul", "tasklist" -> blocks.add(list(null, node));
            case "orderedlist", "numberedlist", "ol" ->
                blocks.add(list(node.number("order", node.number("start", 1)), node));
            case "codeblock" -> blocks.add(new Block.Code(node.attribute("language"), PlainText.of(line(node))));
            case "horizontalrule" -> blocks.add(new Block.Rule());
            case "table" -> blocks.add(table(node));
            case "speech" -> blocks.add(speech(node));
            case "doc", "listitem", "li", "" -> blocks.addAll(blocksIn(node));
            default -> {
                inlines.reportUnknown(node);
                if (node.children(reading).isEmpty()) {
                    blocks.addAll(Document.ofPlainText(NodeInlines.wordsOfUnknown(node))
                            .blocks());
                }
                blocks.addAll(blocksIn(node));
            }
        }
    }

    private Block list(@Nullable Integer start, EditorNode list) {
        var items = new ArrayList<Block.Item>();
        for (EditorNode item : list.children(reading)) {
            String checked = item.attribute("checked");
            boolean proper = item.type().endsWith("item") || item.type().equals("li");
            List<Block> blocks = proper ? blocksIn(item) : blocks(List.of(item));
            if (proper || !blocks.isEmpty()) {
                items.add(new Block.Item(checked.isEmpty() ? null : checked.equals("true"), blocks));
            }
        }
        return new Block.Listing(start, items);
    }

    private Block table(EditorNode table) {
        var rows = new ArrayList<Block.Row>();
        for (EditorNode row : table.children(reading)) {
            var cells = new ArrayList<Block.Cell>();
            for (EditorNode cell : row.type().equals("tablerow") ? row.children(reading) : List.of(row)) {
                boolean proper = cell.type().equals("tablecell") || cell.type().equals("tableheader");
                List<Block> blocks = proper ? blocksIn(cell) : blocks(List.of(cell));
                if (!cell.attribute("colwidth").isEmpty()) {
                    reading.reportColumnWidths();
                }
                if (proper || !blocks.isEmpty()) {
                    cells.add(new Block.Cell(
                            cell.type().equals("tableheader"),
                            cell.alignment(),
                            cell.number("colspan", 1),
                            cell.number("rowspan", 1),
                            blocks));
                }
            }
            if (!cells.isEmpty() || row.type().equals("tablerow")) {
                rows.add(new Block.Row(cells));
            }
        }
        return new Block.Table(List.of(), rows);
    }

    /** A line of a script: <b>Speaker (V.O.):</b> <i>(aside)</i> words. */
    private Block speech(EditorNode speech) {
        reading.place()
                .info(FindingCode.BLOCK_SIMPLIFIED, "A speech became a paragraph that opens with the speaker's name.");
        var line = new ArrayList<Inline>();
        String name = speech.attribute("speakerName");
        if (!name.isBlank()) {
            String id = speech.attribute("speakerId");
            String ending = switch (speech.attribute("extension")) {
                case "os" -> " (O.S.):";
                case "vo" -> " (V.O.):";
                default -> ":";
            };
            line.add(Lines.strong(
                    List.of(id.isEmpty() ? Inline.text(name) : inlines.mention(id, name), Inline.text(ending))));
        }
        for (EditorNode part : speech.children(reading)) {
            List<Inline> words = NodeInlines.isInline(part) ? inlines.line(List.of(part)) : line(part);
            if (!line.isEmpty() && !words.isEmpty()) {
                line.add(Inline.text(" "));
            }
            line.addAll(part.type().equals("parenthetical") ? aside(words) : words);
        }
        return Block.paragraph(line);
    }

    private static List<Inline> aside(List<Inline> words) {
        var aside = new ArrayList<>(words);
        if (!words.isEmpty() && !PlainText.of(words).startsWith("(")) {
            aside.add(0, Inline.text("("));
            aside.add(Inline.text(")"));
        }
        return List.of(new Inline.Styled(Inline.Style.EMPHASIS, aside));
    }

    private List<Inline> line(EditorNode node) {
        return inlines.line(node.children(reading));
    }

    private static Layout layout(EditorNode node) {
        var layout = new Layout(node.alignment(), node.number("indent", 0), false);
        return layout.equals(Layout.PLAIN) ? Layout.PLAIN : layout;
    }
}
