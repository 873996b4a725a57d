package dev.valise.richtext.html;

import dev.valise.richtext.Block;
import java.util.List;

/** Writes a table. */
record TableHtml(Markup html, HtmlRenderer content) {

    void write(Block.Table table) {
        html.open("table");
        if (!table.caption().isEmpty()) {
            content.element("caption", table.caption());
        }
        List<Block.Row> rows = table.rows();
        // A cell cannot span from the head into the body.
        int head =
                !rows.isEmpty() && rows.get(0).cells().stream().allMatch(cell -> cell.header() && cell.rowSpan() == 1)
                        ? 1
                        : 0;
        rows("thead", rows.subList(0, head));
        rows("tbody", rows.subList(head, rows.size()));
        html.close("table");
    }

    private void rows(String group, List<Block.Row> rows) {
        if (rows.isEmpty()) {
            return;
        }
        html.open(group);
        for (Block.Row row : rows) {
            html.open("tr");
            for (Block.Cell cell : row.cells()) {
                String tag = cell.header() ? "th" : "td";
                html.open(
                        tag,
                        "class",
                        HtmlRenderer.alignmentClass(cell.alignment()),
                        "colspan",
                        HtmlRenderer.numberAbove(1, cell.columnSpan()),
                        "rowspan",
                        HtmlRenderer.numberAbove(1, cell.rowSpan()));
                content.tight(cell.blocks());
                html.close(tag);
            }
            html.close("tr");
        }
        html.close(group);
    }
}
