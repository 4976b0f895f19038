package dev.routebook.embeddedpostgres;

import static java.lang.System.Logger.Level.ERROR;
import static java.lang.System.Logger.Level.WARNING;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Starts a server again when it dies, until it is closed. Closing it closes the server. */
final class Watchdog implements Closeable {
    private static final System.Logger LOG = System.getLogger(Watchdog.class.getName());
    private static final Duration INTERVAL = Duration.ofMillis(500);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);

    private final PostgresServer server;
    private volatile boolean closed;

    private Watchdog(PostgresServer server) {
        this.server = server;
    }

    static Watchdog over(PostgresServer server) {
        Watchdog watchdog = new Watchdog(server);
        Thread thread = new Thread(watchdog::watch, "embedded-postgres-watchdog");
        thread.setDaemon(true);
        thread.start();
        return watchdog;
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        server.close();
    }

    private void watch() {
        while (!closed) {
            try {
                revive();
                LockSupport.parkNanos(INTERVAL.toNanos());
            } catch (IOException | RuntimeException e) {
                LOG.log(ERROR, "The embedded PostgreSQL did not start again: " + e.getMessage());
                LockSupport.parkNanos(AFTER_FAILURE.toNanos());
            }
        }
    }

    private synchronized void revive() throws IOException {
        if (!closed && server.process().isEmpty()) {
            LOG.log(WARNING, "The embedded PostgreSQL has stopped. Starting it again.");
            server.start();
        }
    }
}
