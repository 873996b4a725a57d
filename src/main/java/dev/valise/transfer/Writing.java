package dev.valise.transfer;

import static java.util.Objects.requireNonNull;

import dev.valise.archive.ArchiveWriter;
import dev.valise.archive.Scratch;
import dev.valise.format.Export;
import dev.valise.format.Format;
import dev.valise.format.Formats;
import dev.valise.format.Manuscript;
import dev.valise.project.Asset;
import dev.valise.project.Project;
import dev.valise.report.ErrorCode;
import dev.valise.report.Finding;
import dev.valise.report.Findings;
import dev.valise.report.ValiseException;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The one way that a project is written, for an export, a conversion and their reports alike. */
record Writing(Format source, Format target, Instant time, ExportOptions options) {

    static Writing of(Format source, ExportOptions options, Formats formats) {
        Format target = options.format() == null ? source : formats.byId(options.format());
        List<String> versions = target.descriptor().versions();
        if (options.version() != null && !versions.contains(options.version())) {
            throw new ValiseException(
                    ErrorCode.BAD_REQUEST,
                    "%s has no version %s. Leave the option out%s."
                            .formatted(
                                    target.descriptor().name(),
                                    Finding.quote(options.version()),
                                    versions.isEmpty() ? "" : ", or use " + String.join(" or ", versions)));
        }
        Instant time = options.timestamp() == null ? Instant.now().truncatedTo(ChronoUnit.MILLIS) : options.timestamp();
        return new Writing(source, target, time, options);
    }

    String fileName(Project project) {
        return target.fileName(project, time);
    }

    String mediaType() {
        return switch (target.descriptor().container()) {
            case ZIP -> "application/zip";
            case TAR_GZ -> "application/gzip";
        };
    }

    ArchiveWriter archive(OutputStream out, Scratch scratch) {
        return switch (target.descriptor().container()) {
            case ZIP -> ArchiveWriter.zip(out, time, scratch);
            case TAR_GZ -> ArchiveWriter.tarGz(out, time, scratch);
        };
    }

    ExportReport report(Findings findings) {
        return new ExportReport(target.descriptor().id(), findings.list());
    }

    /** Writes everything, and leaves finishing the archive to the caller. */
    void write(OpenProject project, ArchiveWriter out, Scratch scratch, Findings findings) throws IOException {
        var export = new Export(project, time, options.version(), options.sources(), out, findings);
        if (target.equals(source)) {
            target.restore(export);
            writeUnknownFiles(project, out);
        } else {
            target.convert(new Manuscript(project, source.presenter(project), scratch, findings), export);
        }
    }

    private static void writeUnknownFiles(OpenProject project, ArchiveWriter out) throws IOException {
        for (Asset asset : project.all(Asset.class, ProjectIntake.UNKNOWN_FILES)) {
            out.copy(requireNonNull(asset.path()), project.bytes(asset).orElseThrow());
        }
    }
}
