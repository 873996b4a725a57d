package dev.valise.richtext.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers that markup spells as text. */
public final class Numbers {

    private static final Pattern WHOLE = Pattern.compile("(\\d{1,9})(?:\\.\\d+)?(?:px)?");

    private Numbers() {}

    /** The whole part of {@code 12}, {@code 12.5} or {@code 12px}; the fallback for anything else. */
    public static int whole(String text, int fallback) {
        if (text.isEmpty()) {
            return fallback;
        }
        Matcher number = WHOLE.matcher(text.strip());
        return number.matches() ? Integer.parseInt(number.group(1)) : fallback;
    }
}
