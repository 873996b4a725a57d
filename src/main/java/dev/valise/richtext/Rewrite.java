package dev.valise.richtext;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Copies a document with its links, pictures and players replaced. */
final class Rewrite {

    private final Function<Inline, List<Inline>> replacement;
    // A spelling holds the same inlines as its block, and the caller is to be asked about each only once.
    private final IdentityHashMap<Inline, List<Inline>> replaced = new IdentityHashMap<>();

    Rewrite(Function<Inline, List<Inline>> replacement) {
        this.replacement = replacement;
    }

    Document of(Document document) {
        List<Block> blocks = blocks(document.blocks());
        if (!document.isFromMarkdown()) {
            return new Document(blocks);
        }
        var spellings = new IdentityHashMap<Block, Spellings.Spelling>();
        for (int i = 0; i < blocks.size(); i++) {
            var spelling = document.spellings().of(document.blocks().get(i));
            if (spelling != null) {
                spellings.put(blocks.get(i), spelling.rewritten(this::line));
            }
        }
        return new Document(blocks, new Spellings(spellings));
    }

    private List<Block> blocks(List<Block> blocks) {
        var copies = new ArrayList<Block>(blocks.size());
        for (Block block : blocks) {
            copies.add(block(block));
        }
        return copies;
    }

    private Block block(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return new Block.Paragraph(line(paragraph.content()), paragraph.layout());
        } else if (block instanceof Block.Heading heading) {
            return new Block.Heading(heading.level(), line(heading.content()), heading.layout());
        } else if (block instanceof Block.Quote quote) {
            return new Block.Quote(blocks(quote.blocks()));
        } else if (block instanceof Block.Callout box) {
            return new Block.Callout(box.kind(), line(box.title()), box.folded(), blocks(box.blocks()));
        } else if (block instanceof Block.Collapsible box) {
            return new Block.Collapsible(line(box.summary()), box.open(), blocks(box.blocks()));
        } else if (block instanceof Block.Footnote footnote) {
            return new Block.Footnote(footnote.label(), blocks(footnote.blocks()));
        } else if (block instanceof Block.Listing list) {
            var items = new ArrayList<Block.Item>();
            list.items().forEach(item -> items.add(new Block.Item(item.done(), blocks(item.blocks()))));
            return new Block.Listing(list.start(), items);
        } else if (block instanceof Block.Table table) {
            return new Block.Table(
                    line(table.caption()), table.rows().stream().map(this::row).toList());
        }
        return block;
    }

    private Block.Row row(Block.Row row) {
        var cells = new ArrayList<Block.Cell>();
        for (Block.Cell cell : row.cells()) {
            cells.add(new Block.Cell(
                    cell.header(), cell.alignment(), cell.columnSpan(), cell.rowSpan(), blocks(cell.blocks())));
        }
        return new Block.Row(cells);
    }

    private List<Inline> line(List<Inline> line) {
        var copies = new ArrayList<Inline>(line.size());
        for (Inline inline : line) {
            if (inline instanceof Inline.Styled styled) {
                copies.add(new Inline.Styled(styled.style(), line(styled.content())));
            } else if (inline instanceof Inline.Colored colored) {
                copies.add(new Inline.Colored(colored.color(), colored.background(), line(colored.content())));
            } else if (inline instanceof Inline.Link
                    || inline instanceof Inline.Image
                    || inline instanceof Inline.Player) {
                copies.addAll(replace(inline));
            } else {
                copies.add(inline);
            }
        }
        return copies;
    }

    private List<Inline> replace(Inline inline) {
        List<Inline> result = replaced.get(inline);
        if (result == null) {
            result = replacement.apply(
                    inline instanceof Inline.Link link
                            ? new Inline.Link(link.target(), line(link.content()), link.title(), link.mention())
                            : inline);
            replaced.put(inline, result);
        }
        return result;
    }
}
