package dev.valise.richtext;

import java.util.Locale;

/** How a paragraph or heading sits on the page. The indent counts steps, at most {@link #DEEPEST_INDENT}. */
public record Layout(Alignment alignment, int indent, boolean rightToLeft) {

    public static final int DEEPEST_INDENT = 10;
    public static final Layout PLAIN = new Layout(Alignment.NONE, 0, false);

    public Layout {
        indent = Math.max(0, Math.min(DEEPEST_INDENT, indent));
    }

    /** Whether a syntax without layout loses nothing. */
    public boolean isPlain() {
        return indent == 0 && !rightToLeft && (alignment == Alignment.NONE || alignment == Alignment.LEFT);
    }

    public enum Alignment {
        NONE,
        LEFT,
        CENTER,
        RIGHT,
        JUSTIFY;

        /** The alignment with this CSS keyword, else {@link #NONE}. */
        public static Alignment of(String keyword) {
            return switch (keyword.toLowerCase(Locale.ROOT)) {
                case "left" -> LEFT;
                case "center" -> CENTER;
                case "right" -> RIGHT;
                case "justify" -> JUSTIFY;
                default -> NONE;
            };
        }

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
