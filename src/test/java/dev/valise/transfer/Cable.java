package dev.valise.transfer;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A connection to the test's database that can be pulled and plugged in again. */
final class Cable implements AutoCloseable {

    private final String url;
    private final URI database;
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean pulled;

    Cable(String jdbcUrl) throws IOException {
        database = URI.create(jdbcUrl.substring("jdbc:".length()));
        url = jdbcUrl.replace(database.getAuthority(), "127.0.0.1:" + listener.getLocalPort());
        inBackground(this::accept, listener);
    }

    String url() {
        return url;
    }

    void pull() throws IOException {
        pulled = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    void plugIn() {
        pulled = false;
    }

    private void accept() throws IOException {
        while (!listener.isClosed()) {
            Socket near = listener.accept();
            if (pulled) {
                near.close();
                continue;
            }
            var far = new Socket(database.getHost(), database.getPort());
            near.setTcpNoDelay(true);
            far.setTcpNoDelay(true);
            sockets.addAll(List.of(near, far));
            inBackground(() -> near.getInputStream().transferTo(far.getOutputStream()), far);
            inBackground(() -> far.getInputStream().transferTo(near.getOutputStream()), near);
        }
    }

    private static void inBackground(Relay relay, AutoCloseable afterwards) {
        var thread = new Thread(() -> {
            try (afterwards) {
                relay.run();
            } catch (Exception expected) {
                // Every relay ends by having a socket closed under it.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        pull();
        listener.close();
    }

    private interface Relay {
        void run() throws IOException;
    }
}
