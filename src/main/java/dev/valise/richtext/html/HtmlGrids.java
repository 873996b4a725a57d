package dev.valise.richtext.html;

import dev.valise.report.FindingCode;
import dev.valise.richtext.Block;
import dev.valise.richtext.Layout;
import dev.valise.richtext.Reading;
import dev.valise.richtext.syntax.Lines;
import dev.valise.richtext.syntax.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Reads lists and tables. */
record HtmlGrids(Reading reading, HtmlBlocks content) {

    Block list(Element list, Scope outer) {
        // A list's padding makes room for its bullets and indents nothing.
        Scope scope = outer.with(
                new Layout(outer.layout().alignment(), 0, outer.layout().rightToLeft()));
        var items = new ArrayList<OpenItem>();
        for (Node child : list.childNodes()) {
            var flow = new Flow();
            Element item = child instanceof Element element && element.nameIs("li") ? element : null;
            if (item == null) {
                content.node(child, scope, flow);
            } else {
                content.children(item, scope.inside(item, reading), flow);
            }
            List<Block> blocks = flow.blocks();
            // The newer editor gives a nested list an unmarked item of its own; other tools put it between items.
            boolean continues = item == null
                    || (item.attr("style").contains("none")
                            && !blocks.isEmpty()
                            && blocks.get(0) instanceof Block.Listing);
            if (continues && !items.isEmpty()) {
                items.get(items.size() - 1).blocks().addAll(blocks);
            } else if (item != null || !blocks.isEmpty()) {
                items.add(new OpenItem(item == null ? null : done(item), blocks));
            }
        }
        if (list.hasAttr("type")
                || (list.nameIs("ol") && list.attr("style").matches("(?s).*(?:alpha|roman|latin).*"))) {
            reading.place()
                    .warning(
                            FindingCode.FORMATTING_LOST,
                            "A list counted in letters or Roman numerals is now counted in digits.");
        }
        return new Block.Listing(
                list.nameIs("ol") ? Numbers.whole(list.attr("start"), 1) : null,
                items.stream()
                        .map(item -> new Block.Item(item.done(), item.blocks()))
                        .toList());
    }

    Block table(Element table, Scope outer) {
        Scope scope = outer.with(Layout.PLAIN);
        var caption = new ArrayList<Block>();
        var rows = new ArrayList<Block.Row>();
        for (Element part : table.children()) {
            Scope inside = scope.inside(part, reading);
            if (part.nameIs("caption")) {
                caption.addAll(content.blocks(part, inside));
                continue;
            }
            if (part.nameIs("colgroup") && part.children().stream().anyMatch(column -> Styles.sets("width", column))) {
                reading.reportColumnWidths();
            }
            for (Element row : part.children()) {
                if (row.nameIs("tr")) {
                    rows.add(row(row, part.nameIs("thead"), inside.inside(row, reading)));
                }
            }
        }
        return new Block.Table(Lines.of(caption), rows);
    }

    private Block.Row row(Element row, boolean header, Scope scope) {
        var cells = new ArrayList<Block.Cell>();
        for (Element cell : row.children()) {
            if (cell.nameIs("td") || cell.nameIs("th")) {
                if (Styles.sets("width", cell)) {
                    reading.reportColumnWidths();
                }
                Scope inside = scope.inside(cell, reading);
                cells.add(new Block.Cell(
                        header || cell.nameIs("th"),
                        inside.layout().alignment(),
                        Numbers.whole(cell.attr("colspan"), 1),
                        Numbers.whole(cell.attr("rowspan"), 1),
                        content.blocks(cell, inside.with(Layout.PLAIN))));
            }
        }
        return new Block.Row(cells);
    }

    private static @Nullable Boolean done(Element item) {
        Element first = item.firstElementChild();
        if (first != null && (first.nameIs("p") || first.nameIs("label"))) {
            first = first.firstElementChild();
        }
        if (first != null && first.nameIs("input") && first.attr("type").equalsIgnoreCase("checkbox")) {
            return first.hasAttr("checked");
        }
        return item.hasClass("task-list-item") ? item.hasAttr("checked") : null;
    }

    private record OpenItem(@Nullable Boolean done, List<Block> blocks) {}
}
