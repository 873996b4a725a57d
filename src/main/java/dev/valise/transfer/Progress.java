package dev.valise.transfer;

import dev.valise.archive.Archive;
import dev.valise.archive.Entry;
import java.util.concurrent.atomic.AtomicLong;

/** Tells a listener how much of an archive's unpacked bytes an import has dealt with. */
final class Progress {

    private static final int UNPACKED = 10;
    private static final int READ = 90;

    private final ImportListener listener;
    private final long total;
    private final AtomicLong done = new AtomicLong();

    Progress(ImportListener listener, Archive archive) {
        this.listener = listener;
        this.total = archive.entries().stream().mapToLong(Entry::size).sum();
    }

    long total() {
        return total;
    }

    void advance(long bytes) {
        double share = Math.min(1, (double) done.addAndGet(bytes) / Math.max(1, total));
        listener.progress(ImportListener.Phase.READING, UNPACKED + (int) (share * (READ - UNPACKED)));
    }

    void saving() {
        listener.progress(ImportListener.Phase.SAVING, READ);
    }
}
