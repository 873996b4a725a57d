package dev.valise.richtext;

import static dev.valise.richtext.Block.paragraph;
import static dev.valise.richtext.Inline.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One document with every construct of the tree. */
final class KitchenSink {

    private KitchenSink() {}

    static Document document() {
        return Document.builder()
                .heading(1, "The ferry log")
                .paragraph(marks())
                .paragraph(links())
                .paragraph(new Inline.Image(Syntax.MAP, "The estuary", "Drawn at low water", 320))
                .paragraph(Inline.image(new Target.Url("https://example.org/gull.png"), "A gull"))
                .add(new Block.Paragraph(
                        List.of(text("Centred and indented")), new Layout(Layout.Alignment.CENTER, 1, false)))
                .add(new Block.Paragraph(List.of(text("שלום")), new Layout(Layout.Alignment.NONE, 0, true)))
                .text(
                        "Not markup: *stars*, <b>, [[Harbour]], #tag, ==equal==, $5, {@hit 5}, {{@1}}\n1. [[bsexport:page:1]]")
                .heading(2, "Fees & dues")
                .table(List.of("Boat", "Fee"), List.of(List.of("Skiff", "2 | 3"), List.of("Barge", "9")))
                .add(mergedTable())
                .add(new Block.Listing(
                        3,
                        List.of(
                                item(null, paragraph("Cast off"), Block.bullets(List.of(List.of(text("Bow first"))))),
                                item(null, paragraph("Row")))))
                .add(new Block.Listing(null, List.of(item(true, paragraph("Bail")), item(false, paragraph("Paint")))))
                .add(new Block.Quote(List.of(paragraph("The river forgets."))))
                .add(new Block.Code("python", "if depth < 2:\n\n    wait()"))
                .add(new Block.Rule())
                .add(new Block.Callout("warning", List.of(text("Shoals")), false, List.of(paragraph("Keep left."))))
                .add(new Block.Callout("read-aloud", List.of(), false, List.of(paragraph("Mist rises."))))
                .add(new Block.Collapsible(List.of(text("Spoiler")), false, List.of(paragraph("The pilot lied."))))
                .paragraph(new Inline.Player(
                        Inline.Medium.VIDEO, new Target.Url("https://example.org/tide.mp4"), "The tide"))
                .add(new Block.Footnote("1", List.of(paragraph("Except on feast days."))))
                .build();
    }

    private static List<Inline> marks() {
        var line = new ArrayList<Inline>();
        for (Inline.Style style : Inline.Style.values()) {
            line.add(new Inline.Styled(style, List.of(text(style.name().toLowerCase(Locale.ROOT)))));
            line.add(text(", "));
        }
        line.addAll(List.of(new Inline.Code("code"), text(","), new Inline.Break()));
        line.addAll(List.of(new Inline.Colored("#aa0000", false, List.of(text("red"))), text(" and ")));
        line.addAll(List.of(
                new Inline.Colored("#ccffcc", true, List.of(text("shaded"))), text("."), new Inline.FootnoteMark("1")));
        return line;
    }

    private static List<Inline> links() {
        return List.of(
                text("Ask at "),
                Inline.mention(Syntax.HARBOUR, "the harbour"),
                text(" about "),
                Inline.link(Syntax.FEES, "fees"),
                text(", or read "),
                new Inline.Link(
                        new Target.Url("https://example.org/?a=1&b=2"),
                        List.of(text("the "), Inline.strong("tide"), text(" table")),
                        "Tides",
                        false));
    }

    private static Block mergedTable() {
        var tall = new Block.Cell(false, Layout.Alignment.NONE, 1, 2, List.of(paragraph("Winter")));
        var list = new Block.Cell(
                false,
                Layout.Alignment.RIGHT,
                1,
                1,
                List.of(Block.bullets(List.of(List.of(text("Ice")), List.of(text("Fog"))))));
        return new Block.Table(
                List.of(text("Closures")),
                List.of(
                        new Block.Row(List.of(tall, list)),
                        new Block.Row(List.of(Block.Cell.of(false, List.of(text("Gales")))))));
    }

    private static Block.Item item(Boolean done, Block... blocks) {
        return new Block.Item(done, List.of(blocks));
    }
}
