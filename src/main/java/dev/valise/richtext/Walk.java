package dev.valise.richtext;

import java.util.List;
import java.util.function.Consumer;

/** Visits the parts of a document in reading order, each before what it holds. */
public final class Walk {

    private Walk() {}

    public static void blocks(List<Block> blocks, Consumer<Block> visitor) {
        for (Block block : blocks) {
            visitor.accept(block);
            blocks(blocksIn(block), visitor);
        }
    }

    public static void inlines(List<Block> blocks, Consumer<Inline> visitor) {
        blocks(blocks, block -> line(lineOf(block), visitor));
    }

    public static void line(List<Inline> line, Consumer<Inline> visitor) {
        for (Inline inline : line) {
            visitor.accept(inline);
            line(contentOf(inline), visitor);
        }
    }

    /** What a mark or link encloses; nothing for any other inline. */
    public static List<Inline> contentOf(Inline inline) {
        if (inline instanceof Inline.Styled styled) {
            return styled.content();
        } else if (inline instanceof Inline.Colored colored) {
            return colored.content();
        }
        return inline instanceof Inline.Link link ? link.content() : List.of();
    }

    /** The block's own line: its content, title, summary or caption. */
    public static List<Inline> lineOf(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return paragraph.content();
        } else if (block instanceof Block.Heading heading) {
            return heading.content();
        } else if (block instanceof Block.Callout callout) {
            return callout.title();
        } else if (block instanceof Block.Collapsible collapsible) {
            return collapsible.summary();
        }
        return block instanceof Block.Table table ? table.caption() : List.of();
    }

    /** The blocks directly inside this one, through items and cells. */
    public static List<Block> blocksIn(Block block) {
        if (block instanceof Block.Quote quote) {
            return quote.blocks();
        } else if (block instanceof Block.Callout callout) {
            return callout.blocks();
        } else if (block instanceof Block.Collapsible collapsible) {
            return collapsible.blocks();
        } else if (block instanceof Block.Footnote footnote) {
            return footnote.blocks();
        } else if (block instanceof Block.Listing list) {
            return list.items().stream().flatMap(item -> item.blocks().stream()).toList();
        } else if (block instanceof Block.Table table) {
            return table.rows().stream()
                    .flatMap(row -> row.cells().stream())
                    .flatMap(cell -> cell.blocks().stream())
                    .toList();
        }
        return List.of();
    }
}
