package dev.valise.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Spells an enum constant as the API does: {@code MISSING_FILE} is {@code MissingFile}. */
final class PascalCase {

    private PascalCase() {}

    static String of(String constant) {
        return Arrays.stream(constant.split("_"))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }
}
