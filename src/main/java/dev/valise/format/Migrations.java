package dev.valise.format;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.valise.report.ErrorCode;
import dev.valise.report.ValiseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The chain of one-step migrations that brings an archive of a format up to its current version. */
public final class Migrations<M extends Migration> {

    private final String formatName;
    private final int current;
    private final Map<Integer, M> steps;

    /** @throws IllegalStateException if two steps start at one version */
    public Migrations(String formatName, int current, List<M> steps) {
        this.formatName = formatName;
        this.current = current;
        this.steps = steps.stream().collect(toUnmodifiableMap(Migration::from, Function.identity()));
    }

    /** The steps to apply, in order; none for the current version. */
    public List<M> from(long version) {
        if (version > current) {
            throw new ValiseException(
                    ErrorCode.UNSUPPORTED_VERSION,
                    "This %s archive is of version %d, and Valise reads none newer than %d. Update Valise."
                            .formatted(formatName, version, current));
        }
        var path = new ArrayList<M>();
        for (long at = version; at < current; at++) {
            M step = at < 0 ? null : steps.get((int) at);
            if (step == null) {
                throw new ValiseException(
                        ErrorCode.VERSION_MISMATCH,
                        "This %s archive is of version %d, and there is no migration from version %d to %d. Export the project again from a newer %s."
                                .formatted(formatName, version, at, at + 1, formatName));
            }
            path.add(step);
        }
        return path;
    }
}
