package dev.valise.format;

import static java.util.stream.Collectors.joining;

import dev.valise.archive.Archive;
import dev.valise.report.ErrorCode;
import dev.valise.report.Finding;
import dev.valise.report.ValiseException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Every format there is, and which of them an archive is in. */
@Component
public class Formats {

    private static final int EXAMPLES = 3;

    private final List<Format> formats;

    Formats(List<Format> formats) {
        this.formats = List.copyOf(formats);
    }

    public List<Format> all() {
        return formats;
    }

    public Format byId(String id) {
        return formats.stream()
                .filter(format -> format.descriptor().id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new ValiseException(
                        ErrorCode.BAD_REQUEST,
                        "There is no format %s. Use one of: %s."
                                .formatted(
                                        Finding.quote(id),
                                        formats.stream()
                                                .map(format ->
                                                        format.descriptor().id())
                                                .collect(joining(", ")))));
    }

    public Format detect(Archive archive) throws IOException {
        Format best = null;
        Format.Match bestMatch = Format.Match.NO;
        for (Format format : formats) {
            Format.Match match = format.match(archive);
            if (match == Format.Match.CERTAIN) {
                return format;
            }
            if (match.compareTo(bestMatch) > 0) {
                best = format;
                bestMatch = match;
            }
        }
        if (best == null) {
            throw unknown(archive);
        }
        return best;
    }

    /** The format that can preview a tar from its first file alone. */
    public Optional<Format> previewingFrom(Archive firstFile) throws IOException {
        for (Format format : formats) {
            if (format.previewsFrom(firstFile)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    private ValiseException unknown(Archive archive) {
        String holds = archive.entries().isEmpty()
                ? "no files"
                : archive.entries().stream()
                        .limit(EXAMPLES)
                        .map(entry -> Finding.quote(entry.name()))
                        .collect(joining(", ", "", archive.entries().size() > EXAMPLES ? " and more" : ""));
        String known =
                formats.stream().map(format -> format.descriptor().name()).collect(joining(", "));
        return new ValiseException(
                ErrorCode.INVALID_FORMAT,
                "The archive holds %s, and is in none of the formats that Valise reads (%s). Upload the file just as the application exported it."
                        .formatted(holds, known));
    }
}
