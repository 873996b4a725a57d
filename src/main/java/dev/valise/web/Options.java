package dev.valise.web;

import dev.valise.report.ErrorCode;
import dev.valise.report.Finding;
import dev.valise.report.ValiseException;
import dev.valise.transfer.ExportOptions;
import dev.valise.transfer.ImportOptions;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A request's options, from its query and its form. A blank one counts as not given, as an empty form field is. */
final class Options {

    private static final int LAST_YEAR = 9999;
    private static final int PAGE_SIZE = 50;
    private static final int LARGEST_PAGE = 5_000;

    private static final List<String> FLAGS = List.of("strict", "dryRun", "sources");
    private static final List<String> TEXTS = List.of("name", "slug", "filename", "format", "timestamp", "version");

    private final Set<String> names = new TreeSet<>();
    private final Map<String, String> values = new HashMap<>();

    Options(HttpServletRequest request) {
        request.getParameterMap().forEach((name, given) -> add(name, given[0]));
        for (String part : String.valueOf(request.getQueryString()).split("&", -1)) {
            if (FLAGS.contains(part)) {
                add(part, "true");
            }
        }
    }

    void add(String name, String value) {
        names.add(name);
        if (!value.isBlank()) {
            values.putIfAbsent(name, value);
        }
    }

    @Nullable
    String text(String name) {
        return values.get(name);
    }

    ImportOptions forImport() {
        refuseUnknown();
        return new ImportOptions(text("name"), text("slug"), flag("strict", false), flag("dryRun", false));
    }

    ExportOptions forExport() {
        refuseUnknown();
        return new ExportOptions(
                text("format"), flag("strict", false), time("timestamp"), text("version"), flag("sources", true));
    }

    /** A larger one is cut down rather than refused: the cursor leads on all the same. */
    int limit() {
        String limit = values.getOrDefault("limit", String.valueOf(PAGE_SIZE));
        if (!limit.matches("[1-9]\\d{0,17}")) {
            throw invalid("limit", "a whole number from 1");
        }
        return (int) Math.min(LARGEST_PAGE, Long.parseLong(limit));
    }

    /** Ignoring a mistyped {@code dryRun} or {@code strict} would do the very thing that it was to prevent. */
    private void refuseUnknown() {
        for (String name : names) {
            if (!FLAGS.contains(name) && !TEXTS.contains(name)) {
                throw new ValiseException(
                        ErrorCode.BAD_REQUEST,
                        "There is no option %s. Imports and exports know %s, %s."
                                .formatted(Finding.quote(name), String.join(", ", TEXTS), String.join(", ", FLAGS)));
            }
        }
    }

    private boolean flag(String name, boolean otherwise) {
        return switch (values.getOrDefault(name, String.valueOf(otherwise)).toLowerCase(Locale.ROOT)) {
            case "true", "on", "1" -> true;
            case "false", "off", "0" -> false;
            default -> throw invalid(name, "true or false");
        };
    }

    private @Nullable Instant time(String name) {
        String given = text(name);
        if (given == null) {
            return null;
        }
        String wanted = "a time such as 2026-01-30T15:30:00Z, from the year 1970 to 9999";
        try {
            // An unescaped plus in a query arrives as a space.
            OffsetDateTime time = OffsetDateTime.parse(given.replace(' ', '+'));
            if (time.toInstant().isBefore(Instant.EPOCH) || time.getYear() > LAST_YEAR) {
                throw invalid(name, wanted);
            }
            return time.toInstant();
        } catch (DateTimeParseException e) {
            throw invalid(name, wanted);
        }
    }

    private ValiseException invalid(String name, String wanted) {
        return new ValiseException(
                ErrorCode.BAD_REQUEST,
                "The option %s is %s, but must be %s."
                        .formatted(name, Finding.quote(values.getOrDefault(name, "")), wanted));
    }
}
