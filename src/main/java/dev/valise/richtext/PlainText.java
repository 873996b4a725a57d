package dev.valise.richtext;

import java.util.List;
import java.util.StringJoiner;

/** The words of rich text without their formatting. A picture is its alternative text. */
public final class PlainText {

    private PlainText() {}

    /** With a blank line between blocks. */
    public static String of(Document document) {
        var text = new StringJoiner("\n\n");
        Walk.blocks(document.blocks(), block -> {
            String line = block instanceof Block.Code code ? code.text() : of(Walk.lineOf(block));
            if (!line.isBlank()) {
                text.add(line);
            }
        });
        return text.toString();
    }

    /** With a line end for each break. */
    public static String of(List<Inline> line) {
        var words = new StringBuilder();
        Walk.line(line, inline -> {
            if (inline instanceof Inline.Text text) {
                words.append(text.text());
            } else if (inline instanceof Inline.Code code) {
                words.append(code.text());
            } else if (inline instanceof Inline.Break) {
                words.append('\n');
            } else if (inline instanceof Inline.Image image) {
                words.append(image.alt());
            } else if (inline instanceof Inline.Player player) {
                words.append(player.title());
            }
        });
        return words.toString();
    }

    /** The text by which a {@link Target.Element} names this heading. */
    public static String of(Block.Heading heading) {
        return of(heading.content()).replace('\n', ' ').strip();
    }
}
