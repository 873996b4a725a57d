package dev.valise.richtext.html;

import dev.valise.richtext.Block;
import dev.valise.richtext.Inline;
import dev.valise.richtext.Layout;
import dev.valise.richtext.syntax.LineBuilder;
import dev.valise.richtext.syntax.Marks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the blocks of one container, making paragraphs of loose text and collapsing white space as browsers do. */
final class Flow {

    private final List<Block> blocks = new ArrayList<>();
    private final LineBuilder line = new LineBuilder();
    private Layout layout = Layout.PLAIN;
    // A space or a break shows only if something follows it.
    private @Nullable Marks pendingSpace;
    private int pendingBreaks;

    void text(String text, Marks marks, Layout where) {
        var words = new StringBuilder(text.length());
        boolean space = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f') {
                space = true;
                continue;
            }
            if (space && words.isEmpty()) {
                space(marks);
            } else if (space) {
                words.append(' ');
            }
            space = false;
            words.append(c);
        }
        if (!words.isEmpty()) {
            add(new Inline.Text(words.toString()), marks, where);
        }
        if (space) {
            space(marks);
        }
    }

    void add(Inline inline, Marks marks, Layout where) {
        if (line.isEmpty()) {
            layout = where;
        } else if (pendingSpace != null && pendingBreaks == 0) {
            line.add(pendingSpace, new Inline.Text(" "));
        }
        for (; pendingBreaks > 0; pendingBreaks--) {
            line.add(marks, new Inline.Break());
        }
        pendingSpace = null;
        line.add(marks, inline);
    }

    void lineBreak() {
        pendingBreaks++;
    }

    void add(Block block) {
        endParagraph();
        blocks.add(block);
    }

    void endParagraph() {
        if (!line.isEmpty()) {
            List<Inline> content = line.take();
            boolean blank = content.size() == 1 && content.get(0).equals(new Inline.Text("\u00a0"));
            blocks.add(new Block.Paragraph(blank ? List.of() : content, layout));
        }
        pendingSpace = null;
        pendingBreaks = 0;
    }

    List<Block> blocks() {
        endParagraph();
        return blocks;
    }

    private void space(Marks marks) {
        if (pendingSpace == null) {
            pendingSpace = marks;
        }
    }
}
