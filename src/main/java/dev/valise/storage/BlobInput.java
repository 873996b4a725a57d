package dev.valise.storage;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** A known number of stored bytes. Its failures are typed, so they are never taken for a client that went away. */
final class BlobInput extends InputStream {

    private final String key;
    private final InputStream source;
    private long remaining;

    BlobInput(String key, InputStream source, long length) {
        this.key = key;
        this.source = source;
        this.remaining = length;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, buffer.length);
        if (length == 0) {
            return 0;
        }
        if (remaining == 0) {
            return -1;
        }
        int count;
        try {
            count = source.read(buffer, offset, (int) Math.min(length, remaining));
        } catch (IOException | RuntimeException e) {
            throw BlobFailures.notRead(key, e);
        }
        if (count < 0) {
            throw BlobFailures.cutShort(key);
        }
        remaining -= count;
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
