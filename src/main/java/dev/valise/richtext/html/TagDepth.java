package dev.valise.richtext.html;

import java.util.ArrayDeque;
import java.util.Set;

/** Bounds how deeply HTML nests by pairing its tags, and gives up on whatever only a real parser can judge. */
final class TagDepth {

    private static final Set<String> EMPTY = Set.of("br", "hr", "img", "input", "col", "source", "embed", "wbr");
    // A parser can put a body and a row, which the markup never names, between a table and a cell.
    private static final int LEVELS_PER_TAG = 3;

    private TagDepth() {}

    static boolean isSurelyWithin(String html, int limit) {
        var open = new ArrayDeque<String>();
        for (int at = html.indexOf('<'); at >= 0; ) {
            int next = html.indexOf('<', at + 1);
            int end = endOfTag(html, at, next < 0 ? html.length() : next);
            boolean closing = html.startsWith("</", at);
            String name = end < 0 ? "" : name(html, at + (closing ? 2 : 1));
            if (name.isEmpty() || (closing && !name.equals(open.poll()))) {
                return false;
            }
            if (!closing && !EMPTY.contains(name)) {
                open.push(name);
            }
            if ((open.size() + 1) * LEVELS_PER_TAG > limit) {
                return false;
            }
            at = next;
        }
        return true;
    }

    /** Negative unless the tag plainly ends before the next begins; a quoted value could hide that one. */
    private static int endOfTag(String html, int start, int nextTag) {
        boolean quoted = false;
        for (int i = start; i < nextTag; i++) {
            char c = html.charAt(i);
            if (c == '"' && (quoted || html.charAt(i - 1) == '=')) {
                quoted = !quoted;
            } else if (!quoted && (c == '"' || c == '\'' || c == '>')) {
                return c == '>' ? i : -1;
            }
        }
        return -1;
    }

    private static String name(String html, int start) {
        int end = start;
        while (html.charAt(end) > ' ' && html.charAt(end) != '>' && html.charAt(end) != '/') {
            end++;
        }
        return Character.isLetter(html.charAt(start)) ? html.substring(start, end) : "";
    }
}
