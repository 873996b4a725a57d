package dev.valise.richtext.markdown;

import dev.valise.report.FindingCode;
import dev.valise.report.Place;

/**
 * Pairs a vault's {@code %%} signs in reading order, outside code, and takes the comments out. The parser cannot do it:
 * a comment may open in the middle of one block and close in another.
 */
final class Fences {

    private static final String COMMENT = "%%";

    private final String text;
    private final Terrain terrain;
    private final StringBuilder out = new StringBuilder();
    private int copied;
    private boolean hadComments;
    private boolean hasLoneSign;

    private Fences(String text) {
        this.text = text;
        this.terrain = new Terrain(text);
    }

    static Settled settle(String text, Dialect dialect) {
        return dialect == Dialect.VAULT && text.contains(COMMENT)
                ? new Fences(text).settled()
                : new Settled(text, false, false);
    }

    private Settled settled() {
        int at = 0;
        while (at < text.length()) {
            if (text.startsWith(COMMENT, at) && !terrain.isLiteral(at)) {
                at = comment(at);
            } else {
                at++;
            }
        }
        return new Settled(out.append(text, copied, text.length()).toString(), hadComments, hasLoneSign);
    }

    /** Returns where to read on. */
    private int comment(int open) {
        int close = terrain.closer(COMMENT, open + 2);
        if (close < 0 || (!terrain.isOneBlock(open, close) && isPercentSign(open))) {
            hasLoneSign = true;
            return open + 2;
        }
        hadComments = true;
        terrain.closeAt(close);
        cut(open, close + 2);
        return copied;
    }

    /** As in "100%% sure", or inside a web address. */
    private boolean isPercentSign(int at) {
        int word = at;
        while (word > copied && !Character.isWhitespace(text.charAt(word - 1))) {
            word--;
        }
        return (word < at && Character.isDigit(text.charAt(at - 1)) && text.startsWith(" ", at + 2))
                || (text.substring(word, at).contains("://") && Character.isLetterOrDigit(text.charAt(at + 2)));
    }

    /** Leaves no gap that would mean something: a blank line in a list, an indent, or two spaces that break a line. */
    private void cut(int start, int end) {
        int margin = skipBack(start, " \t>");
        boolean opensLine = margin == 0 || text.charAt(margin - 1) == '\n';
        int next = skip(end, " \t");
        boolean endsLine = next == text.length() || text.charAt(next) == '\n';
        boolean oneLine = text.substring(start, end).indexOf('\n') < 0;
        if (opensLine && endsLine && oneLine) {
            replace(margin, Math.min(next + 1, text.length()), "");
        } else if (endsLine) {
            replace(skipBack(start, " \t"), end, "");
        } else if (opensLine) {
            replace(start, next, "");
        } else if (terrain.isOneBlock(start, end - 1)) {
            replace(start, end, "");
        } else {
            replace(start, next, "\n\n");
        }
    }

    private void replace(int start, int end, String replacement) {
        out.append(text, copied, start).append(replacement);
        copied = end;
    }

    private int skip(int from, String signs) {
        int at = from;
        while (at < text.length() && signs.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private int skipBack(int from, String signs) {
        int at = from;
        while (at > copied && signs.indexOf(text.charAt(at - 1)) >= 0) {
            at--;
        }
        return at;
    }

    /**
     * A text that is ready for the parser.
     *
     * @param hasLoneSign whether a {@code %%} found no partner, and stays as text
     */
    record Settled(String text, boolean hadComments, boolean hasLoneSign) {

        void report(Place place) {
            if (hadComments) {
                place.warning(FindingCode.LEFT_OUT, "A private %%comment%%, which readers never see, is left out.");
            }
            if (hasLoneSign) {
                place.warning(
                        FindingCode.UNKNOWN_CONTENT,
                        "A %% has no partner, so it hides nothing. Check that no private text is shown.");
            }
        }
    }
}
