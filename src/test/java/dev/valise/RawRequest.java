package dev.valise;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;

/** An HTTP request on a bare socket, for what a well-behaved client will not do: stall, hang up, or lie. */
public final class RawRequest implements AutoCloseable {

    private static final int PATIENCE_MILLIS = 60_000;

    private final Socket socket = new Socket();

    /** Sends the request line and the headers, and adds a Host header unless one is given. */
    public RawRequest(Client client, String methodAndPath, String... headers) throws IOException {
        // Small, so that a download that is not read soon blocks the server.
        socket.setReceiveBufferSize(8 << 10);
        socket.setSoTimeout(PATIENCE_MILLIS);
        socket.connect(
                new InetSocketAddress(client.base().getHost(), client.base().getPort()));
        var head = new StringBuilder(methodAndPath + " HTTP/1.1\r\nConnection: close\r\n");
        for (String header : headers) {
            head.append(header).append("\r\n");
        }
        if (head.indexOf("\nHost:") < 0) {
            head.append("Host: ").append(client.base().getAuthority()).append("\r\n");
        }
        send((head + "\r\n").getBytes(ISO_8859_1));
    }

    public RawRequest send(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
        return this;
    }

    /** Waits for the answer to begin, and reads no further than its status. */
    public int status() throws IOException {
        String start = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), ISO_8859_1);
        return Integer.parseInt(start.substring(start.indexOf(' ') + 1));
    }

    /** Everything else, up to where the server closed the connection. */
    public String rest() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
