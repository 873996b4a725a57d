package dev.valise.archive;

import dev.valise.report.Findings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Opens an upload. */
public final class Archives {
    private Archives() {}

    public static Archive open(Path file, Scratch scratch, Limits limits, Findings findings) throws IOException {
        var entries = new ArrayList<Entry>();
        String comment = null;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(1);
            int first = in.read();
            in.reset();
            if (first == 'P') {
                try (var zip = new ZipFile(file.toFile())) {
                    comment = zip.getComment();
                    for (ZipEntry entry : Collections.list(zip.entries())) {
                        entries.add(spool(entry.getName(), zip.getInputStream(entry), scratch));
                    }
                }
            } else {
                var tar = new TarArchiveInputStream(first == 0x1F ? new GZIPInputStream(in) : in, "UTF-8");
                for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                    entries.add(spool(entry.getName(), tar, scratch));
                }
            }
        }
        entries.removeIf(entry -> entry.name().endsWith("/"));
        return new Spooled(entries, List.of(), Optional.empty(), Optional.ofNullable(comment), limits);
    }

    public static Optional<Archive> openFirstFile(Path file, Scratch scratch, Limits limits, Findings findings)
            throws IOException {
        return Optional.empty();
    }

    private static Entry spool(String name, InputStream in, Scratch scratch) throws IOException {
        Path file = scratch.newFile();
        return new SpooledEntry(name, Files.copy(in, file), file);
    }

    private record SpooledEntry(String name, long size, Path file) implements Entry {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }
    }

    private record Spooled(List<Entry> entries, List<String> emptyFolders, Optional<String> wrappingFolder, Optional<String> comment, Limits limits) implements Archive {
        @Override
        public Optional<Entry> find(String path) {
            return entries.stream().filter(entry -> entry.name().equals(path)).findFirst();
        }

        @Override
        public void close() {}
    }
}
