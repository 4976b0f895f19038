package dev.routebook.acceptance.browser;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A phone's way to the service: a relay on loopback that a test can cut. Chromium's offline switch and Playwright's
 * routes both let a call through now and then while a page reloads.
 */
final class Signal implements AutoCloseable {
    private final URI service;
    private final ServerSocket listener;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new ArrayList<>();
    private boolean isCut;

    Signal(URI service) {
        this.service = service;
        try {
            listener = new ServerSocket(0, 0, InetAddress.getByName(service.getHost()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        threads.execute(this::listen);
    }

    String address() {
        return "http://" + service.getHost() + ":" + listener.getLocalPort();
    }

    synchronized void cut() {
        isCut = true;
        sockets.forEach(Signal::hangUp);
        sockets.clear();
    }

    synchronized void restore() {
        isCut = false;
    }

    @Override
    public void close() {
        hangUp(listener);
        cut();
        threads.shutdown();
    }

    private void listen() {
        try {
            while (true) {
                connect(listener.accept());
            }
        } catch (IOException e) {
            if (!listener.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private synchronized void connect(Socket phone) throws IOException {
        if (isCut) {
            hangUp(phone);
            return;
        }
        Socket server = new Socket(service.getHost(), service.getPort());
        sockets.addAll(List.of(phone, server));
        threads.execute(() -> relay(phone, server));
        threads.execute(() -> relay(server, phone));
    }

    private static void relay(Socket from, Socket to) {
        try {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException ended) {
            // A cut ends a connection so.
        } finally {
            hangUp(to);
        }
    }

    private static void hangUp(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
