package dev.valise.storage;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** Reads one object. */
final class S3Download {

    private static final int RANGE_NOT_SATISFIABLE = 416;

    private final S3Client client;
    private final String bucket;
    private final String key;

    S3Download(S3Client client, String bucket, String key) {
        this.client = client;
        this.bucket = bucket;
        this.key = key;
    }

    InputStream whole() {
        ResponseInputStream<GetObjectResponse> body = get(null);
        return new Resuming(body, 0, body.response().contentLength()).typed();
    }

    InputStream range(long offset, long length) {
        if (length == 0) {
            // HTTP has no empty range.
            checkReaches(offset);
            return InputStream.nullInputStream();
        }
        return new Resuming(get(offset, offset + length), offset, offset + length).typed();
    }

    private void checkReaches(long offset) {
        try {
            if (client.headObject(request -> request.bucket(bucket).key(key)).contentLength() < offset) {
                throw BlobFailures.cutShort(key);
            }
        } catch (SdkException e) {
            throw failure(e);
        }
    }

    private ResponseInputStream<GetObjectResponse> get(long start, long end) {
        ResponseInputStream<GetObjectResponse> body = get("bytes=" + start + "-" + (end - 1));
        if (body.response().contentLength() != end - start) {
            body.abort();
            throw BlobFailures.cutShort(key);
        }
        return body;
    }

    private ResponseInputStream<GetObjectResponse> get(@Nullable String range) {
        try {
            return client.getObject(request -> request.bucket(bucket).key(key).range(range));
        } catch (SdkException e) {
            throw failure(e);
        }
    }

    private RuntimeException failure(SdkException cause) {
        if (cause instanceof NoSuchKeyException) {
            return BlobFailures.missing(key, cause);
        }
        return cause instanceof S3Exception refusal && refusal.statusCode() == RANGE_NOT_SATISFIABLE
                ? BlobFailures.cutShort(key)
                : BlobFailures.notRead(key, cause);
    }

    /** Stores drop a connection that a slow reader leaves idle. This asks for the rest, as long as that gets further. */
    private final class Resuming extends InputStream {

        private final long end;
        private ResponseInputStream<GetObjectResponse> body;
        private long resumedAt = -1;
        private long position;

        Resuming(ResponseInputStream<GetObjectResponse> body, long start, long end) {
            this.body = body;
            this.position = start;
            this.end = end;
        }

        InputStream typed() {
            return new BlobInput(key, this, end - position);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
                int count = body.read(buffer, offset, length);
                position += Math.max(count, 0);
                return count;
            } catch (IOException e) {
                if (position == resumedAt) {
                    throw e;
                }
                body.abort();
                body = get(position, end);
                resumedAt = position;
                return read(buffer, offset, length);
            }
        }

        @Override
        public void close() throws IOException {
            if (position < end) {
                // Closing would download the rest, to keep the connection.
                body.abort();
            } else {
                body.close();
            }
        }
    }
}
