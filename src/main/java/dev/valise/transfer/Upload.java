package dev.valise.transfer;

import dev.valise.archive.Scratch;
import dev.valise.format.Ids;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An upload on this machine's disk. Closing it removes it, with every working file made for it. */
public final class Upload implements AutoCloseable {

    private final Scratch scratch;
    private final Path file;
    private final long size;
    private final @Nullable String name;

    Upload(Scratch scratch, Path file, long size, @Nullable String name) {
        this.scratch = scratch;
        this.file = file;
        this.size = size;
        this.name = name;
    }

    /** The file name that the client gave, without any folder. */
    public @Nullable String name() {
        return name;
    }

    public InputStream open() throws IOException {
        return Files.newInputStream(file);
    }

    /** Reads the whole upload, so ask once. */
    public String sha256() {
        MessageDigest digest = Ids.sha256();
        try (InputStream in = open()) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    Scratch scratch() {
        return scratch;
    }

    Path file() {
        return file;
    }

    long size() {
        return size;
    }

    @Override
    public void close() {
        scratch.close();
    }
}
