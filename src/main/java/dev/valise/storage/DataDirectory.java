package dev.valise.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The directory that {@code valise.data-dir} names. One process has it at a time, and only its user can read it. */
public final class DataDirectory {

    private static final String OWNER_ONLY = "rwx------";
    private static final int SECRET_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path root;
    private final DirectoryLock lock;

    private DataDirectory(Path root) throws IOException {
        this.root = root;
        refuseForeignTmp();
        this.lock = DirectoryLock.acquire(root);
    }

    /** Creates and locks the directory, and removes the temporary files of the last run. */
    static DataDirectory open(Path path) {
        try {
            Path root = Files.createDirectories(path.toAbsolutePath()).toRealPath();
            if (children(root).isEmpty() && Files.getOwner(root).getName().equals(System.getProperty("user.name"))) {
                Disk.permit(root, OWNER_ONLY);
            }
            var directory = new DataDirectory(root);
            try {
                directory.prepare();
            } catch (IOException e) {
                directory.close();
                throw e;
            }
            return directory;
        } catch (IOException e) {
            throw new StorageRefusal(
                    "The data directory " + path.toAbsolutePath().normalize() + " cannot be used: " + e,
                    "Run Valise as the user who owns that directory, or set valise.data-dir to one it can write to.",
                    e);
        }
    }

    public Path root() {
        return root;
    }

    /** For files that need not outlive the process. It is emptied at every start. */
    public Path tmp() {
        return root.resolve("tmp");
    }

    public Path blobs() {
        return root.resolve("blobs");
    }

    /** A random secret that is made on first use and is the same ever after. */
    public synchronized String secret(String name) {
        Path file = secretFile(name);
        try {
            if (!Files.exists(file) || Files.readString(file).isBlank()) {
                byte[] random = new byte[SECRET_BYTES];
                RANDOM.nextBytes(random);
                Path draft = file.resolveSibling(name + ".new");
                Files.writeString(draft, HexFormat.of().formatHex(random) + "\n");
                Disk.permit(draft, "rw-------");
                Disk.flushFile(draft);
                Disk.publish(draft, file);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new UncheckedIOException("The secret " + file + " cannot be read or written", e);
        }
    }

    /** Where {@link #secret} keeps a secret, for messages that must not hold the secret itself. */
    public Path secretFile(String name) {
        return secrets().resolve(Keys.checked(name));
    }

    void close() throws IOException {
        lock.release();
    }

    private Path secrets() {
        return root.resolve("secrets");
    }

    /** Somebody who names their home as the data directory must not lose the {@code tmp} that they have there. */
    private void refuseForeignTmp() throws IOException {
        if (!Files.exists(blobs())
                && Files.isDirectory(tmp())
                && !children(tmp()).isEmpty()) {
            throw new StorageRefusal(
                    root + " is not a data directory of Valise, and has files in tmp, which Valise would delete.",
                    "Set valise.data-dir to a new or empty directory.");
        }
    }

    private void prepare() throws IOException {
        for (Path directory : List.of(blobs(), tmp(), secrets())) {
            if (!Files.isDirectory(directory)) {
                Disk.permit(Files.createDirectory(directory), OWNER_ONLY);
            }
        }
        Disk.flushDirectory(root);
        for (Path leftover : children(tmp())) {
            Disk.deleteTree(leftover);
        }
    }

    private static List<Path> children(Path directory) throws IOException {
        try (Stream<Path> children = Files.list(directory)) {
            return children.toList();
        }
    }
}
