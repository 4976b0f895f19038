package dev.routebook.persistence.event;

import dev.routebook.application.call.StoreUnavailable;
import dev.routebook.application.model.event.Cursor;
import dev.routebook.persistence.connection.Connections;
import dev.routebook.persistence.connection.Heartbeat;
import io.agroal.api.AgroalDataSource;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Gives committed events their positions, and tells this replica's listeners of those that any replica has given.
 * Writers don't notify: PostgreSQL commits notifying transactions one at a time.
 */
@Singleton
final class Publisher {

    private static final Logger LOG = Logger.getLogger(Publisher.class);

    /** Finds what a replica committed just before it died, and makes up for a notification that was lost. */
    private static final int POLL_MILLIS = 1_000;

    /** Under load, one round then serves many writes. */
    private static final int REST_MILLIS = 20;

    private final AgroalDataSource pool;
    private final Connections connections;
    private final Heartbeat heartbeat;
    private final Semaphore nudges = new Semaphore(0);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong announced = new AtomicLong();
    private final List<Thread> threads = new ArrayList<>();

    Publisher(AgroalDataSource pool, Connections connections, Heartbeat heartbeat) {
        this.pool = pool;
        this.connections = connections;
        this.heartbeat = heartbeat;
    }

    void start(@Observes StartupEvent started) {
        threads.add(new Thread(this::keepPublishing, "routebook-publisher"));
        threads.add(new Thread(this::keepListening, "routebook-listener"));
        threads.forEach(thread -> thread.setDaemon(true));
        threads.forEach(Thread::start);
    }

    void stop(@Observes ShutdownEvent stopping) {
        threads.forEach(Thread::interrupt);
    }

    void nudge() {
        nudges.release();
    }

    void onNews(Runnable listener) {
        listeners.add(listener);
    }

    /** Returns the feed's end. */
    Cursor publish() {
        heartbeat.admit();
        try (Connection connection = pool.getConnection();
                PreparedStatement call = connection.prepareStatement(
                        "select events.* from publish_events() as events, publish_changes()");
                ResultSet end = call.executeQuery()) {
            end.next();
            if (announced.getAndSet(end.getLong(1)) != end.getLong(1)) {
                listeners.forEach(Runnable::run);
            }
            return Cursor.after(end.getLong(1), end.getObject(2, UUID.class));
        } catch (SQLException away) {
            throw new StoreUnavailable(away);
        }
    }

    private void keepPublishing() {
        try {
            while (true) {
                boolean unused = nudges.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS);
                nudges.drainPermits();
                try {
                    publish();
                    Thread.sleep(REST_MILLIS);
                } catch (RuntimeException away) {
                    LOG.debug("Events wait for the database");
                    Thread.sleep(POLL_MILLIS);
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void keepListening() {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                listen();
            } catch (SQLException away) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
        }
    }

    /** On a connection of its own, so that the pool keeps all of its for calls. */
    private void listen() throws SQLException {
        try (Connection connection = connections.openBesideThePool();
                Statement listen = connection.createStatement()) {
            listen.execute("listen routebook_events");
            while (!Thread.currentThread().isInterrupted()) {
                PGNotification[] news = connection.unwrap(PGConnection.class).getNotifications(POLL_MILLIS);
                if (news != null && news.length > 0) {
                    listeners.forEach(Runnable::run);
                }
            }
        }
    }
}
