package dev.valise.project;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Lets any Java string into a text column and out again. PostgreSQL refuses U+0000 and lone surrogates, so each is
 * stored as the noncharacter U+FFFF followed by four hex digits.
 */
@Converter(autoApply = true)
public final class StoredText implements AttributeConverter<String, String> {

    private static final char ESCAPE = '\uFFFF';
    private static final int DIGITS = 4;

    public static String encode(String text) {
        StringBuilder encoded = null;
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != 0 && c < Character.MIN_SURROGATE) {
                continue;
            }
            if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
                i++;
            } else if (c == 0 || c == ESCAPE || Character.isSurrogate(c)) {
                encoded = encoded == null ? new StringBuilder(text.length() + DIGITS) : encoded;
                encoded.append(text, copied, i)
                        .append(ESCAPE)
                        .append(HexFormat.of().toHexDigits(c));
                copied = i + 1;
            }
        }
        return encoded == null
                ? text
                : encoded.append(text, copied, text.length()).toString();
    }

    /** An escape that SQL has cut short at the end of the text is left out. */
    public static String decode(String stored) {
        int escape = stored.indexOf(ESCAPE);
        if (escape < 0) {
            return stored;
        }
        var text = new StringBuilder(stored.length());
        int copied = 0;
        while (escape >= 0 && escape + DIGITS < stored.length()) {
            text.append(stored, copied, escape);
            copied = escape + 1 + DIGITS;
            text.append((char) HexFormat.fromHexDigits(stored, escape + 1, copied));
            escape = stored.indexOf(ESCAPE, copied);
        }
        return text.append(stored, copied, escape < 0 ? stored.length() : escape)
                .toString();
    }

    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable String text) {
        return text == null ? null : encode(text);
    }

    @Override
    public @Nullable String convertToEntityAttribute(@Nullable String stored) {
        return stored == null ? null : decode(stored);
    }
}
