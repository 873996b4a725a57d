package dev.valise.richtext.syntax;

import dev.valise.report.Place;
import dev.valise.report.ValiseException;
import java.util.function.IntUnaryOperator;

/**
 * Estimates the memory that parsing a text takes. Dense markup needs hundreds of bytes for each of its own, so a text
 * well inside the limit for one record could still exhaust the heap.
 */
public record Footprint(long bytes) {

    private static final int PER_CHARACTER = 7;
    private static final int PER_TAG = 350;
    private static final int PER_ATTRIBUTE = 120;
    private static final int PER_LINE = 700;
    private static final int PER_SIGN = 450;
    private static final int PER_MARKER = 250;
    private static final double SHARE_OF_HEAP = 0.8;

    public static Footprint ofHtml(String html) {
        return of(html, c -> c == '<' ? PER_TAG : c == '=' ? PER_ATTRIBUTE : 0);
    }

    public static Footprint ofMarkdown(String markdown) {
        return of(markdown, c -> switch (c) {
            case '\n' -> PER_LINE;
            case '*', '_', '[', '<', '`', '|', '#', '$', '{', '\\', '&' -> PER_SIGN;
            case '-', '+', '>', '~', '=', ']', '!' -> PER_MARKER;
            default -> 0;
        });
    }

    public Footprint times(int factor) {
        return new Footprint(bytes * factor);
    }

    public boolean fits() {
        return bytes <= Runtime.getRuntime().maxMemory() * SHARE_OF_HEAP;
    }

    public void check(Place place) {
        if (!fits()) {
            throw ValiseException.limitExceeded(
                    "%s: reading this text takes about %d MB of memory, more than Valise has"
                            .formatted(place.where(), bytes >> 20),
                    "Java's heap size (-Xmx)");
        }
    }

    private static Footprint of(String text, IntUnaryOperator cost) {
        long bytes = (long) text.length() * PER_CHARACTER;
        // No text this short comes near any heap, and nearly all are.
        if (text.length() > 1 << 15) {
            for (int i = 0; i < text.length(); i++) {
                bytes += cost.applyAsInt(text.charAt(i));
            }
        }
        return new Footprint(bytes);
    }
}
