package dev.valise.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Splits a multipart body. As a stream it is the content of the current part. Tomcat's splitter looks at every byte,
 * which takes a quarter of an import; this one strides over them, by Horspool's algorithm.
 */
final class FormParts extends InputStream {

    private static final int BUFFER = 256 << 10;
    private static final int LONGEST_HEADERS = 8 << 10;
    private static final int BLANK_LINE = '\r' << 24 | '\n' << 16 | '\r' << 8 | '\n';

    private final InputStream body;
    private final byte[] delimiter;
    private final int[] strides = new int[256];
    private final byte[] buffer = new byte[BUFFER];
    private int head;
    /** From {@code head} to here is content for sure. */
    private int contentEnd;

    private int tail;
    private boolean atDelimiter;

    FormParts(InputStream body, byte[] boundary) {
        if (boundary.length == 0 || boundary.length > LONGEST_HEADERS) {
            throw new IllegalArgumentException("The boundary is empty or too long");
        }
        this.body = body;
        delimiter = Arrays.copyOf("\r\n--".getBytes(UTF_8), 4 + boundary.length);
        System.arraycopy(boundary, 0, delimiter, 4, boundary.length);
        Arrays.fill(strides, delimiter.length);
        for (int i = 0; i < delimiter.length - 1; i++) {
            strides[Byte.toUnsignedInt(delimiter[i])] = delimiter.length - 1 - i;
        }
        // The first delimiter may lack its line end.
        buffer[tail++] = '\r';
        buffer[tail++] = '\n';
    }

    /** Skips to the next part, if there is one. Its {@link #headers} must be read next. */
    boolean next() throws IOException {
        transferTo(OutputStream.nullOutputStream());
        head += delimiter.length;
        while (tail - head < 2) {
            refill();
        }
        return buffer[head] != '-' || buffer[head + 1] != '-';
    }

    /** With their closing blank line. */
    String headers() throws IOException {
        var text = new ByteArrayOutputStream();
        for (int lastFour = 0; lastFour != BLANK_LINE; ) {
            if (text.size() == LONGEST_HEADERS) {
                throw new IOException("A part's headers are too long");
            }
            if (head == tail) {
                refill();
            }
            lastFour = lastFour << 8 | Byte.toUnsignedInt(buffer[head]);
            text.write(buffer[head++]);
        }
        contentEnd = head;
        atDelimiter = false;
        String lines = text.toString(UTF_8);
        return lines.substring(lines.indexOf('\n') + 1);
    }

    @Override
    public int read() throws IOException {
        return hasContent() ? Byte.toUnsignedInt(buffer[head++]) : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0 || !hasContent()) {
            return length == 0 ? 0 : -1;
        }
        int count = Math.min(length, contentEnd - head);
        System.arraycopy(buffer, head, into, offset, count);
        head += count;
        return count;
    }

    private boolean hasContent() throws IOException {
        while (head == contentEnd && !atDelimiter) {
            if (tail - head < delimiter.length) {
                refill();
            }
            search();
        }
        return head < contentEnd;
    }

    private void search() {
        int last = delimiter.length - 1;
        int at = head;
        while (at + last < tail && !isDelimiter(at)) {
            at += strides[Byte.toUnsignedInt(buffer[at + last])];
        }
        atDelimiter = at + last < tail;
        contentEnd = at;
    }

    private boolean isDelimiter(int at) {
        return buffer[at] == '\r' && Arrays.equals(buffer, at, at + delimiter.length, delimiter, 0, delimiter.length);
    }

    private void refill() throws IOException {
        System.arraycopy(buffer, head, buffer, 0, tail - head);
        tail -= head;
        head = 0;
        int count = body.read(buffer, tail, buffer.length - tail);
        if (count < 0) {
            throw new EOFException("The form ends before its last boundary");
        }
        tail += count;
    }
}
