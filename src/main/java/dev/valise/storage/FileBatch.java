package dev.valise.storage;

import static java.util.Objects.requireNonNull;

import dev.valise.report.ValiseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Writes files at once and flushes them in the background. Many flushes at a time share the file system's journal
 * commits. A file is closed while it waits, so a long backlog holds no descriptors.
 */
final class FileBatch extends BackgroundBatch {

    private static final int FLUSHING_THREADS = 16;
    private static final int BACKLOG = 10_000;

    private final Path root;
    private final boolean durable;
    private final Set<Path> directories = ConcurrentHashMap.newKeySet();

    FileBatch(Path root, boolean durable) {
        super(FLUSHING_THREADS, BACKLOG);
        this.root = root;
        this.durable = durable;
    }

    @Override
    void write(String key, InputStream content, byte[] buffer) {
        Path file = root.resolve(key);
        try (OutputStream out = create(file)) {
            int count;
            do {
                count = fill(buffer, content);
                out.write(buffer, 0, count);
            } while (count == buffer.length);
        } catch (IOException e) {
            throw failure(file, e);
        }
        flushLater(file, Disk::flushFile);
    }

    @Override
    void beforeSync() {
        directories.forEach(directory -> flushLater(directory, Disk::flushDirectory));
    }

    private OutputStream create(Path file) throws IOException {
        Path parent = requireNonNull(file.getParent());
        if (!directories.contains(parent)) {
            Files.createDirectories(parent);
            rememberUpTo(parent);
        }
        return Files.newOutputStream(file);
    }

    /** A directory's name is kept in its parent, so all of them need flushing. Parents first: others may be syncing. */
    private void rememberUpTo(Path directory) {
        if (!directory.equals(root)) {
            rememberUpTo(requireNonNull(directory.getParent()));
        }
        directories.add(directory);
    }

    private void flushLater(Path path, Flush flush) {
        if (!durable) {
            return;
        }
        later(() -> {
            try {
                flush.apply(path);
            } catch (IOException e) {
                throw failure(path, e);
            }
        });
    }

    private ValiseException failure(Path path, IOException cause) {
        return Disk.isFull(root, cause)
                ? BlobFailures.full(cause)
                : BlobFailures.notWritten(root.relativize(path).toString(), cause);
    }

    private interface Flush {
        void apply(Path path) throws IOException;
    }
}
