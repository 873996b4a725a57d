package dev.valise.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes either container on one thread. */
final class FirstWriter implements ArchiveWriter {
    private final OutputStream out;
    private final Scratch scratch;
    private final @Nullable ZipOutputStream zip;
    private final List<Map.Entry<String, Source>> files = new ArrayList<>();

    FirstWriter(OutputStream out, boolean isZip, Scratch scratch) {
        this.out = new Tally(out);
        this.scratch = scratch;
        this.zip = isZip ? new ZipOutputStream(this.out) : null;
    }

    @Override
    public long write(String name, Content content) throws IOException {
        Draft draft = draft(content);
        add(name, draft);
        return draft.size();
    }

    @Override
    public void copy(String name, Source source) throws IOException {
        if (zip == null) {
            files.add(Map.entry(name, source));
            return;
        }
        var entry = new ZipEntry(name);
        entry.setTime(0);
        zip.putNextEntry(entry);
        try (InputStream in = source.opener().open()) {
            in.transferTo(zip);
        }
    }

    @Override
    public Draft draft(Content content) throws IOException {
        return ScratchDraft.of(content, scratch);
    }

    @Override
    public void folder(String name) throws IOException {
        write(name + "/", nothing -> {});
    }

    @Override
    public void comment(String comment) {
        if (zip != null) {
            zip.setComment(comment);
        }
    }

    @Override
    public void finish() throws IOException {
        if (zip != null) {
            zip.close();
            return;
        }
        var tar = new TarArchiveOutputStream(new GZIPOutputStream(out), "UTF-8");
        tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
        for (var file : files) {
            var entry = new TarArchiveEntry(file.getKey());
            entry.setSize(file.getValue().size());
            entry.setModTime(0);
            tar.putArchiveEntry(entry);
            try (InputStream in = file.getValue().opener().open()) {
                in.transferTo(tar);
            }
            tar.closeArchiveEntry();
        }
        tar.close();
    }

    @Override
    public void close() {}
}
