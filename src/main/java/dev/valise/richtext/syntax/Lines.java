package dev.valise.richtext.syntax;

import dev.valise.richtext.Block;
import dev.valise.richtext.Inline;
import dev.valise.richtext.Target;
import dev.valise.richtext.Walk;
import java.util.ArrayList;
import java.util.List;

/** Presses blocks into a single line, for places that hold no more than that. */
public final class Lines {

    private Lines() {}

    /** The words of the blocks, with a break between two blocks and a bullet or number before each item. */
    public static List<Inline> of(List<Block> blocks) {
        var line = new ArrayList<Inline>();
        append(blocks, line);
        return line;
    }

    /** Whether {@link #of} keeps all that these blocks mean. */
    public static boolean areParagraphs(List<Block> blocks) {
        return blocks.stream().allMatch(Block.Paragraph.class::isInstance);
    }

    /** The blocks, with the given text in front of their first line. */
    public static List<Block> ledBy(String lead, List<Block> blocks) {
        var led = new ArrayList<>(blocks);
        if (!led.isEmpty() && led.get(0) instanceof Block.Paragraph first) {
            var line = new ArrayList<>(first.content());
            line.add(0, Inline.text(lead));
            led.set(0, new Block.Paragraph(line, first.layout()));
        } else {
            led.add(0, Block.paragraph(lead));
        }
        return led;
    }

    /** The line without the breaks and blank texts at its ends. */
    public static List<Inline> trimmed(List<Inline> line) {
        int start = 0;
        int end = line.size();
        while (start < end && isBlank(line.get(start))) {
            start++;
        }
        while (start < end && isBlank(line.get(end - 1))) {
            end--;
        }
        return line.subList(start, end);
    }

    public static Inline strong(List<Inline> line) {
        return new Inline.Styled(Inline.Style.STRONG, line);
    }

    /** BookStack links each picture to its own file; that is how it shows pictures, not a link of the author's. */
    public static boolean isPictureLinkedToItself(Inline mark, List<Inline> content) {
        return mark instanceof Inline.Link link
                && content.size() == 1
                && content.get(0) instanceof Inline.Image image
                && image.target() instanceof Target.File
                && image.target().equals(link.target());
    }

    /** The visible stand-in for a task's box. */
    public static String box(boolean done) {
        return done ? "☑ " : "☐ ";
    }

    private static void append(List<Block> blocks, List<Inline> line) {
        for (Block block : blocks) {
            if (block instanceof Block.Listing list) {
                long number = list.start() == null ? 0 : list.start();
                for (Block.Item item : list.items()) {
                    String bullet = list.start() == null ? "• " : number++ + ". ";
                    append(ledBy(item.done() == null ? bullet : box(item.done()), item.blocks()), line);
                }
            } else if (block instanceof Block.Code code) {
                code.text().lines().forEach(text -> appendLine(List.of(new Inline.Code(text)), line));
            } else {
                appendLine(Walk.lineOf(block), line);
                append(Walk.blocksIn(block), line);
            }
        }
    }

    private static boolean isBlank(Inline inline) {
        return inline instanceof Inline.Break
                || (inline instanceof Inline.Text text && text.text().trim().isEmpty());
    }

    private static void appendLine(List<Inline> next, List<Inline> line) {
        if (!line.isEmpty() && !next.isEmpty()) {
            line.add(new Inline.Break());
        }
        line.addAll(next);
    }
}
