package dev.valise.storage;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** A lock of the operating system on a directory, which ends with the process however that ends. */
final class DirectoryLock {

    /** Closing any channel to a file drops all the process's locks on it, so a held file is never opened again. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path directory;
    private final FileChannel channel;

    private DirectoryLock(Path directory, FileChannel channel) {
        this.directory = directory;
        this.channel = channel;
    }

    static DirectoryLock acquire(Path directory) throws IOException {
        synchronized (HELD) {
            if (!HELD.contains(directory)) {
                FileChannel channel = FileChannel.open(directory.resolve("valise.lock"), CREATE, WRITE);
                if (channel.tryLock() != null) {
                    HELD.add(directory);
                    return new DirectoryLock(directory, channel);
                }
                channel.close();
            }
        }
        throw new StorageRefusal(
                "Another Valise is running on the data directory " + directory + ".",
                "Stop it first, or give this one a directory of its own with --valise.data-dir=<directory>.");
    }

    void release() throws IOException {
        synchronized (HELD) {
            if (channel.isOpen()) {
                HELD.remove(directory);
                channel.close();
            }
        }
    }
}
