package dev.valise.richtext.html;

import dev.valise.richtext.syntax.Tokens;
import dev.valise.richtext.syntax.Writing;

/** HTML under construction. Not jsoup's serializer: that would need a second tree, and cannot defuse a token. */
final class Markup {

    private final StringBuilder out = new StringBuilder();
    private final Writing writing;

    Markup(Writing writing) {
        this.writing = writing;
    }

    /** Attributes are pairs of name and value; one with an empty value is left out. */
    Markup open(String tag, String... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                out.append(' ').append(attributes[i]).append("=\"");
                escape(attributes[i + 1], true, attributes[i].equals("href") || attributes[i].equals("src"));
                out.append('"');
            }
        }
        out.append('>');
        return this;
    }

    Markup close(String tag) {
        out.append("</").append(tag).append('>');
        return this;
    }

    Markup text(String text) {
        escape(text, false, false);
        return this;
    }

    void endLine() {
        if (!out.isEmpty() && out.charAt(out.length() - 1) != '\n') {
            out.append('\n');
        }
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void escape(String raw, boolean attribute, boolean address) {
        String text = writing.legible(raw);
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            String escaped = switch (text.charAt(i)) {
                case '&' -> "&amp;";
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '"' -> attribute ? "&quot;" : null;
                // BookStack looks for tokens in the raw markup, and for includes in each text node.
                case '[' ->
                    address || !text.startsWith(Tokens.OPENING, i) ? null : attribute ? "&#91;" : "<span>[</span>";
                case '{' -> attribute || !text.startsWith("{{@", i) ? null : "<span>{</span>";
                default -> null;
            };
            if (escaped != null) {
                out.append(text, done, i).append(escaped);
                done = i + 1;
            }
        }
        out.append(text, done, text.length());
    }
}
