package dev.valise.archive;

import dev.valise.report.ErrorCode;
import dev.valise.report.FindingCode;
import dev.valise.report.Findings;
import dev.valise.report.ValiseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Opens an upload by what it holds, whatever it is called and however it was packed again on its way. */
public final class Archives {

    /** An archive may be packed again this often. Without a bound, one that contains itself would never end. */
    private static final int MOST_OUTER_LAYERS = 3;

    private static final int LARGEST_FIRST_FILE = 8 << 20;

    private final long uploadSize;
    private final Scratch scratch;
    private final Limits limits;
    private final Findings findings;
    private int outerLayers;

    private Archives(long uploadSize, Scratch scratch, Limits limits, Findings findings) {
        this.uploadSize = uploadSize;
        this.scratch = scratch;
        this.limits = limits;
        this.findings = findings;
    }

    /**
     * Opens a ZIP, tar or gzipped tar. The file and the scratch folder must outlive the archive.
     *
     * @throws ValiseException if the file is no archive, is damaged or unsafe, or passes a limit
     * @throws IOException only for a fault of this machine, such as a full disk
     */
    public static Archive open(Path file, Scratch scratch, Limits limits, Findings findings) throws IOException {
        return new Archives(sizeWithin(limits, file), scratch, limits, findings).open(file);
    }

    /**
     * An archive of nothing but a tar's first file, under its base name, if that is a small JSON file. Nothing after
     * it is read, so nothing after it is checked. Empty for any other upload.
     */
    public static Optional<Archive> openFirstFile(Path file, Scratch scratch, Limits limits, Findings findings)
            throws IOException {
        return new Archives(sizeWithin(limits, file), scratch, limits, findings).openFirstFile(file);
    }

    private static long sizeWithin(Limits limits, Path upload) throws IOException {
        long size = Files.size(upload);
        if (size > limits.upload()) {
            throw ValiseException.limitExceeded(
                    "The upload is larger than " + Limits.inWords(limits.upload()), "valise.limits.upload");
        }
        return size;
    }

    private Archive open(Path file) throws IOException {
        IndexedArchive archive = index(file);
        boolean wanted = false;
        try {
            wanted = archive.entries().size() != 1
                    || !isArchive(archive.entries().get(0));
            if (wanted) {
                return archive;
            }
            Entry inner = archive.entries().get(0);
            try (InputStream in = inner.open()) {
                return open(takeOffLayer(in, inner.name()));
            }
        } finally {
            if (!wanted) {
                archive.close();
            }
        }
    }

    private IndexedArchive index(Path path) throws IOException {
        try (PackedFile file = PackedFile.open(path)) {
            var budget = new Budget(limits, uploadSize);
            Signature signature = Signature.of(file.start());
            if (signature == Signature.GZIP) {
                return indexGzip(file, budget);
            }
            if (signature == Signature.TAR) {
                return index(path, new TarHeaders(file.whole(), budget).readAll(() -> false, findings), budget, "");
            }
            // A ZIP is known by its end, so one with a damaged start is still called damaged.
            Optional<ZipEnd> end = ZipEnd.find(file);
            if (end.isPresent()) {
                return index(
                        path,
                        ZipDirectory.read(file, end.get(), budget),
                        budget,
                        end.get().comment());
            }
            throw signature == Signature.ZIP
                    ? Damage.toArchive("The ZIP is cut short or damaged: its closing list of files is missing.")
                    : signature.refusal("The upload");
        }
    }

    private IndexedArchive indexGzip(PackedFile file, Budget budget) throws IOException {
        try (var gzip = new GzipReader(file.whole())) {
            var content = new PushbackInputStream(gzip, Signature.LENGTH);
            Signature signature = Signature.peek(content);
            if (signature != Signature.TAR) {
                InputStream counted = budget.counting(content);
                if (signature.isArchive()) {
                    return index(takeOffLayer(counted, "The upload"));
                }
                // Damage near the start looks like foreign content too, and only the checksum at the end tells.
                counted.transferTo(OutputStream.nullOutputStream());
                throw signature.refusal("What the gzip file holds");
            }
            Path tar = scratch.newFile();
            List<Header> headers;
            try (var copy = new CopyingStream(content, Files.newOutputStream(tar))) {
                headers = new TarHeaders(copy, budget).readAll(gzip::wasOneWholeMember, findings);
            }
            return index(tar, headers, budget, "");
        }
    }

    private IndexedArchive index(Path path, List<Header> headers, Budget budget, String comment) throws IOException {
        PackedFile file = PackedFile.open(path);
        try {
            return new IndexedArchive(file, Listing.of(headers, file, budget, findings), comment, limits, findings);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static boolean isArchive(Entry entry) throws IOException {
        try (InputStream in = entry.open()) {
            return Signature.of(in.readNBytes(Signature.LENGTH)).isArchive();
        }
    }

    private Path takeOffLayer(InputStream inner, String where) throws IOException {
        if (++outerLayers > MOST_OUTER_LAYERS) {
            throw new ValiseException(
                    ErrorCode.INVALID_FORMAT,
                    "The upload is an archive inside more than %s others. Unpack it, and upload the innermost one."
                            .formatted(MOST_OUTER_LAYERS));
        }
        Path file = scratch.newFile();
        Files.copy(inner, file);
        findings.info(FindingCode.UNWRAPPED, where, "The archive was packed once more. The inner one is read.");
        return file;
    }

    private Optional<Archive> openFirstFile(Path path) throws IOException {
        try (PackedFile file = PackedFile.open(path);
                var content = new PushbackInputStream(
                        Signature.of(file.start()) == Signature.GZIP ? new GzipReader(file.whole()) : file.whole(),
                        Signature.LENGTH)) {
            if (Signature.peek(content) != Signature.TAR) {
                return Optional.empty();
            }
            var budget = new Budget(limits, uploadSize);
            var tar = new TarHeaders(content, budget);
            Header first = tar.next();
            while (first != null && (first.kind() == Header.Kind.FOLDER || EntryNames.isLitter(first.rawName()))) {
                first = tar.next();
            }
            if (first == null || !isSmallJson(first)) {
                return Optional.empty();
            }
            Path json = Files.write(scratch.newFile(), tar.content());
            Header alone = Header.inTar(EntryNames.baseName(first.rawName()), first.kind(), 0, first.size());
            return Optional.of(index(json, List.of(alone), budget, ""));
        }
    }

    private boolean isSmallJson(Header header) {
        return header.kind() == Header.Kind.FILE
                && header.rawName().endsWith(".json")
                && EntryNames.isSafe(header.rawName())
                && header.size() <= Math.min(LARGEST_FIRST_FILE, limits.record());
    }
}
