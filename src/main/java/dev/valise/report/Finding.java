package dev.valise.report;

/**
 * One thing that was dropped, changed, repaired or refused.
 *
 * @param message for a person
 * @param where an entry and JSON path, such as {@code data.json: assets[3]}, or an element's title
 */
public record Finding(Severity severity, FindingCode code, String message, String where) {

    private static final int LONGEST_QUOTE = 80;

    /** A user's text as a message shows it: in quotes, and cut short if it is long. */
    public static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    public static String shorten(String text) {
        return abbreviate(text, LONGEST_QUOTE);
    }

    static String abbreviate(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
        return text.substring(0, end) + "…";
    }
}
