package dev.valise.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Collects the findings of one transfer, in bounded memory. Equal findings count once. Safe to share between threads.
 */
public final class Findings {

    /** How many findings are listed before the rest are only counted. */
    public static final int LISTED = 1_000;

    private static final int LONGEST_TEXT = 1_000;

    // Kept by severity, so that a flood of notes cannot crowd out a warning or a fault.
    private final Map<Severity, Set<Finding>> kept = new EnumMap<>(Severity.class);
    private final Map<FindingCode, Rest> overflow = new EnumMap<>(FindingCode.class);

    public void info(FindingCode code, String where, String message) {
        add(new Finding(Severity.INFO, code, message, where));
    }

    public void warning(FindingCode code, String where, String message) {
        add(new Finding(Severity.WARNING, code, message, where));
    }

    /** Notes a fault and lets the reading go on, so that {@link #failOnFaults} can list them all at once. */
    public void fault(FindingCode code, String where, String message) {
        add(new Finding(Severity.ERROR, code, message, where));
    }

    public synchronized void add(Finding finding) {
        var bounded = new Finding(
                finding.severity(),
                finding.code(),
                Finding.abbreviate(finding.message(), LONGEST_TEXT),
                Finding.abbreviate(finding.where(), LONGEST_TEXT));
        Set<Finding> alike = kept.computeIfAbsent(bounded.severity(), severity -> new LinkedHashSet<>());
        if (alike.size() < LISTED) {
            alike.add(bounded);
        } else if (!alike.contains(bounded)) {
            count(overflow, bounded);
        }
    }

    /** These findings, bound to one place. */
    public Place at(String where) {
        return new Place(this, where);
    }

    public synchronized boolean has(Severity severity) {
        return kept.containsKey(severity);
    }

    /** The gravest first, otherwise in the order found. Past {@link #LISTED}, one per code counts the rest. */
    public synchronized List<Finding> list() {
        var listed = new ArrayList<Finding>();
        var rest = new EnumMap<>(overflow);
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.INFO)) {
            for (Finding finding : kept.getOrDefault(severity, Set.of())) {
                if (listed.size() < LISTED) {
                    listed.add(finding);
                } else {
                    count(rest, finding);
                }
            }
        }
        rest.forEach((code, more) -> listed.add(
                new Finding(more.severity(), code, more.count() + " more of this kind are not listed.", "")));
        return List.copyOf(listed);
    }

    /** Refuses the archive if any fault was noted: as corrupted if an entry is unreadable, else as invalid. */
    public void failOnFaults() {
        if (!has(Severity.ERROR)) {
            return;
        }
        List<Finding> faults = list().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .sorted(Comparator.comparing(finding -> finding.code() != FindingCode.UNREADABLE_ENTRY))
                .toList();
        Finding first = faults.get(0);
        ErrorCode code = first.code() == FindingCode.UNREADABLE_ENTRY
                ? ErrorCode.CORRUPTED_ARCHIVE
                : ErrorCode.VALIDATION_FAILED;
        String advice = faults.size() == 1
                ? " Correct it, or export the archive again."
                : " The findings list every fault. Correct them, or export the archive again.";
        throw new ValiseException(code, first.where() + ": " + first.message() + advice, faults);
    }

    /** Refuses a strict transfer if any warning was noted. */
    public void failOnWarnings() {
        if (!has(Severity.WARNING)) {
            return;
        }
        List<Finding> all = list();
        Finding first = all.get(0);
        throw new ValiseException(
                ErrorCode.VALIDATION_FAILED,
                "strict=true refuses any warning, and there is one at %s: %s Leave out strict to go on all the same."
                        .formatted(first.where(), first.message()),
                all);
    }

    private static void count(Map<FindingCode, Rest> counts, Finding finding) {
        counts.merge(finding.code(), new Rest(finding.severity(), 1), Rest::plus);
    }

    private record Rest(Severity severity, long count) {
        Rest plus(Rest other) {
            return new Rest(severity.compareTo(other.severity) >= 0 ? severity : other.severity, count + other.count);
        }
    }
}
