package dev.valise.richtext.html;

import dev.valise.richtext.Block;
import dev.valise.richtext.Inline;
import dev.valise.richtext.Layout;
import dev.valise.richtext.syntax.Writing;
import java.util.List;
import java.util.function.UnaryOperator;

/** HTML that keeps the layout of paragraphs, and gives headings ids. */
abstract class RichHtml extends HtmlRenderer {

    private final HeadingIds ids;

    RichHtml(Writing writing, UnaryOperator<String> headingId) {
        super(writing);
        this.ids = new HeadingIds(headingId);
    }

    abstract void laidOut(String tag, String id, Layout layout, List<Inline> content);

    @Override
    void paragraph(Block.Paragraph paragraph) {
        laidOut(
                "p",
                "",
                paragraph.layout(),
                paragraph.content().isEmpty() ? List.of(new Inline.Break()) : paragraph.content());
    }

    @Override
    void heading(Block.Heading heading) {
        laidOut("h" + heading.level(), ids.next(heading), heading.layout(), heading.content());
    }
}
