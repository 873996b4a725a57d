package dev.valise.storage;

import dev.valise.report.ValiseException;
import java.io.Closeable;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Keeps the bytes of files under keys. Safe for use from several threads.
 *
 * <p>A key, such as {@code projects/<uuid>/<uuid>}, is made of segments of ASCII letters, digits, {@code -} and
 * {@code _}, joined by {@code /}. Its leading segments are its folders, and no key is also a folder. Anything else is
 * an {@link IllegalArgumentException}: a name that a user chose is never a key.
 */
public interface BlobStore {

    /** A store of plain files that are never flushed to disk, for work that keeps nothing. */
    static BlobStore temporary(Path directory) {
        return FileBlobStore.unflushed(directory);
    }

    /** Starts writing blobs that become durable together. */
    Batch begin();

    /**
     * Reads a whole blob. Closing the stream early is cheap, however much is left.
     *
     * @throws ValiseException {@code MEDIA_DOWNLOAD_FAILED}, here or from the stream, if the blob is missing or
     *     unreadable
     */
    InputStream open(String key);

    /**
     * Reads exactly {@code length} bytes from {@code offset}.
     *
     * @throws ValiseException as {@link #open(String)} does, and also if the blob ends before the range does
     */
    InputStream open(String key, long offset, long length);

    /**
     * Removes a folder with everything in it, unfinished writes included. A folder that is not there is no error.
     *
     * @throws ValiseException {@code STORAGE_ERROR} if something is left
     */
    void deleteAll(String folder);

    /**
     * The names of the folders directly in {@code parent}, sorted. A folder that holds only an unfinished write counts.
     *
     * @throws ValiseException {@code STORAGE_ERROR} if the store cannot be listed
     */
    List<String> folders(String parent);

    /**
     * Blobs that are written together. One may be read once {@link #sync()} has returned. A batch is no transaction:
     * after a failure any part of it may be there, until {@link BlobStore#deleteAll} removes it.
     *
     * <p>A failure to write is a {@link ValiseException}: {@code STORAGE_ERROR} for a full disk, otherwise
     * {@code MEDIA_UPLOAD_FAILED}. Writing goes on in the background, so a later call may be the one that throws it.
     */
    interface Batch extends Closeable {

        /**
         * Reads {@code content} to its end, without closing it, and stores it in place of whatever an earlier batch
         * left under {@code key}. Several threads may call this at once, with different keys.
         *
         * <p>An unchecked exception from {@code content} passes through unchanged, and a checked one as the cause of
         * an {@link UncheckedIOException}.
         *
         * @throws IllegalStateException if the batch is closed, also by another thread meanwhile
         */
        void put(String key, InputStream content);

        /** Returns once every blob whose {@link #put} has returned would survive a power cut. */
        void sync();

        /** Cancels or waits for whatever is in flight: nothing is written after this returns. It does not sync. */
        @Override
        void close();
    }
}
