package dev.valise.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Blobs as files, with the key as the path. */
final class FileBlobStore implements BlobStore {

    private final Path root;
    private final boolean durable;

    private FileBlobStore(Path root, boolean durable) {
        this.root = root.toAbsolutePath();
        this.durable = durable;
    }

    static FileBlobStore durable(Path root) {
        return new FileBlobStore(root, true);
    }

    static FileBlobStore unflushed(Path root) {
        return new FileBlobStore(root, false);
    }

    @Override
    public Batch begin() {
        return new FileBatch(root, durable);
    }

    @Override
    public InputStream open(String key) {
        return read(key, 0, size(key));
    }

    @Override
    public InputStream open(String key, long offset, long length) {
        Keys.checkRange(offset, length);
        if (length > size(key) - offset) {
            throw BlobFailures.cutShort(key);
        }
        return read(key, offset, length);
    }

    @Override
    public void deleteAll(String folder) {
        try {
            Disk.deleteTree(path(folder));
        } catch (IOException e) {
            throw BlobFailures.folderFailed("delete", folder, e);
        }
    }

    @Override
    public List<String> folders(String parent) {
        try (Stream<Path> children = Files.list(path(parent))) {
            return children.filter(Files::isDirectory)
                    .map(child -> child.getFileName().toString())
                    .filter(Keys::isKey)
                    .sorted()
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException | UncheckedIOException e) {
            throw BlobFailures.folderFailed("list", parent, e);
        }
    }

    private long size(String key) {
        try {
            return Files.size(path(key));
        } catch (NoSuchFileException e) {
            throw BlobFailures.missing(key, e);
        } catch (IOException e) {
            throw BlobFailures.notRead(key, e);
        }
    }

    private InputStream read(String key, long offset, long length) {
        try {
            SeekableByteChannel channel = Files.newByteChannel(path(key));
            try {
                return new BlobInput(key, Channels.newInputStream(channel.position(offset)), length);
            } catch (IOException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw BlobFailures.notRead(key, e);
        }
    }

    private Path path(String key) {
        return root.resolve(Keys.checked(key));
    }
}
