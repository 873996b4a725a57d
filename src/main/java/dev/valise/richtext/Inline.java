package dev.valise.richtext;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A part of a line. Text that is absent, such as a link's title, is the empty string. */
public sealed interface Inline {

    static Inline text(String text) {
        return new Text(text);
    }

    /** Plain text in which each line end is a {@link Break}. */
    static List<Inline> lines(String text) {
        var content = new ArrayList<Inline>();
        text.lines().forEach(line -> {
            content.add(new Text(line));
            content.add(new Break());
        });
        return content.isEmpty() ? List.of() : List.copyOf(content.subList(0, content.size() - 1));
    }

    static Inline strong(String text) {
        return new Styled(Style.STRONG, List.of(text(text)));
    }

    static Inline emphasis(String text) {
        return new Styled(Style.EMPHASIS, List.of(text(text)));
    }

    static Inline link(Target target, String text) {
        return new Link(target, List.of(text(text)), "", false);
    }

    static Inline mention(Target.Element target, String text) {
        return new Link(target, List.of(text(text)), "", true);
    }

    static Inline image(Target target, String alt) {
        return new Image(target, alt, "", 0);
    }

    /** Literal text, never markup. A line end in it is white space like any other. */
    record Text(String text) implements Inline {}

    record Code(String text) implements Inline {}

    /** A hard line break. */
    record Break() implements Inline {}

    record Styled(Style style, List<Inline> content) implements Inline {
        public Styled {
            content = List.copyOf(content);
        }
    }

    /** Text in, or on, a CSS colour that passes {@link #isColor}. */
    record Colored(String color, boolean background, List<Inline> content) implements Inline {

        private static final Pattern COLOR =
                Pattern.compile("#\\p{XDigit}{3,8}|[a-zA-Z]{3,24}|(?:rgb|hsl)a?\\([0-9.,%/ deg-]{5,60}\\)");

        public Colored {
            if (!isColor(color)) {
                throw new IllegalArgumentException("Not a colour: " + color);
            }
            content = List.copyOf(content);
        }

        public static boolean isColor(String text) {
            return COLOR.matcher(text).matches();
        }
    }

    /** A mention is a link that its author made by naming an element. */
    record Link(Target target, List<Inline> content, String title, boolean mention) implements Inline {
        public Link {
            content = List.copyOf(content);
        }

        public Link withTarget(Target other) {
            return new Link(other, content, title, mention);
        }
    }

    /** The width is in pixels, or 0 for the picture's own. */
    record Image(Target target, String alt, String title, int width) implements Inline {
        public Image withTarget(Target other) {
            return new Image(other, alt, title, width);
        }
    }

    /** An embedded video, sound or web page. */
    record Player(Medium medium, Target target, String title) implements Inline {}

    /** Points to the {@link Block.Footnote} with this label. */
    record FootnoteMark(String label) implements Inline {}

    enum Style {
        STRONG,
        EMPHASIS,
        UNDERLINE,
        STRIKE,
        SUBSCRIPT,
        SUPERSCRIPT,
        HIGHLIGHT
    }

    enum Medium {
        VIDEO,
        AUDIO,
        PAGE
    }
}
