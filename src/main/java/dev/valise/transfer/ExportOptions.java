package dev.valise.transfer;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How to export.
 *
 * @param format by default the project's own
 * @param strict whether a warning refuses the export
 * @param timestamp the export time; given, equal requests give equal bytes
 * @param version of the target format
 * @param sources whether to list the source books that the project uses
 */
public record ExportOptions(
        @Nullable String format,
        boolean strict,
        @Nullable Instant timestamp,
        @Nullable String version,
        boolean sources) {}
