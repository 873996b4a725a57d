package dev.valise.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.S3Exception;

/**
 * Sends several objects, or parts of large ones, at once. S3 must be told a length first and a retry needs the bytes
 * again, so each piece waits until it is sent: in memory if it fits one buffer, and otherwise in a temporary file.
 */
final class S3Batch extends BackgroundBatch {

    /** S3 takes 10,000 parts of at least 5 MiB, and some stores want them equal. This size reaches 78 GiB. */
    static final int PART_SIZE = 64 * BUFFER_SIZE;

    private static final int SENDING_THREADS = 16;
    private static final int BACKLOG = 24;
    private static final int INSUFFICIENT_STORAGE = 507;

    private final S3Client client;
    private final String bucket;
    private final Path spool;
    private final Queue<S3Multipart> multiparts = new ConcurrentLinkedQueue<>();

    S3Batch(S3Client client, String bucket, Path spool) {
        super(SENDING_THREADS, BACKLOG);
        this.client = client;
        this.bucket = bucket;
        this.spool = spool;
    }

    @Override
    void write(String key, InputStream content, byte[] buffer) {
        Piece piece = read(key, content, buffer);
        if (piece.size() < PART_SIZE) {
            later(() -> send(key, () -> putWhole(key, piece)), piece.discard());
        } else {
            writeInParts(key, piece, content, buffer);
        }
    }

    @Override
    void afterClose() {
        multiparts.forEach(S3Multipart::abortIfUnfinished);
    }

    private void putWhole(String key, Piece piece) {
        client.putObject(request -> request.bucket(bucket).key(key), piece.body());
    }

    private void writeInParts(String key, Piece first, InputStream content, byte[] buffer) {
        var upload = new S3Multipart(client, bucket, key);
        multiparts.add(upload);
        Piece piece = first;
        while (piece.size() > 0) {
            Runnable part = upload.nextPart(piece.body());
            later(() -> send(key, part), piece.discard());
            piece = read(key, content, buffer);
        }
        later(() -> send(key, upload::end));
    }

    private Piece read(String key, InputStream content, byte[] buffer) {
        int count = fill(buffer, content);
        if (count < buffer.length) {
            return new Piece(RequestBody.fromBytes(Arrays.copyOf(buffer, count)), count, () -> {});
        }
        try {
            return spool(content, buffer);
        } catch (IOException e) {
            throw Disk.isFull(spool, e) ? BlobFailures.full(e) : BlobFailures.notWritten(key, e);
        }
    }

    /** Writes the full {@code buffer}, and what follows it up to the size of a part. */
    private Piece spool(InputStream content, byte[] buffer) throws IOException {
        Path file = Files.createTempFile(spool, "s3-", ".part");
        int size = buffer.length;
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(buffer);
            int count = buffer.length;
            while (count == buffer.length && size < PART_SIZE) {
                count = fill(buffer, content);
                out.write(buffer, 0, count);
                size += count;
            }
        } catch (IOException | RuntimeException e) {
            Disk.discard(file);
            throw e;
        }
        return new Piece(RequestBody.fromFile(file), size, () -> Disk.discard(file));
    }

    private static void send(String key, Runnable request) {
        try {
            request.run();
        } catch (SdkException e) {
            boolean full = e instanceof S3Exception refusal && refusal.statusCode() == INSUFFICIENT_STORAGE;
            throw full ? BlobFailures.full(e) : BlobFailures.notWritten(key, e);
        }
    }

    private record Piece(RequestBody body, int size, Runnable discard) {}
}
