package dev.valise.archive;

import java.io.IOException;
import java.io.OutputStream;

/** Lets an export run for its findings alone. */
final class DiscardingWriter implements ArchiveWriter {

    private final Scratch scratch;

    DiscardingWriter(Scratch scratch) {
        this.scratch = scratch;
    }

    @Override
    public long write(String name, Content content) throws IOException {
        return Tally.of(content, OutputStream.nullOutputStream()).size();
    }

    @Override
    public void copy(String name, Source source) {}

    @Override
    public Draft draft(Content content) throws IOException {
        return ScratchDraft.of(content, scratch);
    }

    @Override
    public void folder(String name) {}

    @Override
    public void comment(String comment) {}

    @Override
    public void finish() {}

    @Override
    public void close() {}
}
