package dev.valise.transfer;

import dev.valise.archive.Archive;
import dev.valise.archive.Archives;
import dev.valise.archive.Limits;
import dev.valise.format.Format;
import dev.valise.format.Formats;
import dev.valise.format.Inspection;
import dev.valise.format.Summary;
import dev.valise.report.Findings;
import java.io.IOException;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Says what an upload holds, and stores nothing. */
@Service
public class Previewer {

    private final Transfers transfers;
    private final Formats formats;
    private final Names names;
    private final Limits limits;

    Previewer(Transfers transfers, Formats formats, Names names, LimitSettings settings) {
        this.transfers = transfers;
        this.formats = formats;
        this.names = names;
        this.limits = settings.limits();
    }

    public Preview preview(String owner, Upload upload) {
        return transfers.run("preview", transfer -> {
            try (Source source = open(upload)) {
                transfer.count(upload.size());
                transfer.concerns(source.format());
                Summary summary = source.format().preview(source.inspection());
                source.findings().failOnFaults();
                return new Preview(
                        source.format().descriptor().id(),
                        summary.formatVersion(),
                        summary.name(),
                        names.freeName(owner, summary.name()),
                        summary.createdAt(),
                        summary.appVersion(),
                        summary.counts(),
                        summary.catalogReferences(),
                        summary.manifest(),
                        source.findings().list());
            }
        });
    }

    /** A tar has no index, so reading on past its first file would mean inflating all its media. */
    private Source open(Upload upload) throws IOException {
        var findings = new Findings();
        Optional<Archive> first = Archives.openFirstFile(upload.file(), upload.scratch(), limits, findings);
        Optional<Format> format = Optional.empty();
        try {
            if (first.isPresent()) {
                format = formats.previewingFrom(first.get());
            }
        } finally {
            if (first.isPresent() && format.isEmpty()) {
                first.get().close();
            }
        }
        return format.isPresent()
                ? new Source(format.get(), new Inspection(first.orElseThrow(), upload.name(), findings))
                : Source.open(upload, formats, limits);
    }
}
