package dev.routebook.bootstrap;

import dev.routebook.application.event.EventLog;
import dev.routebook.application.event.Feed;
import dev.routebook.application.telemetry.Telemetry;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Gives the feed its one thread, and lets its readers go before the server waits for calls to finish. */
@Singleton
final class FeedLifecycle {

    @Produces
    @Singleton
    Feed feed(EventLog log, Telemetry telemetry) {
        // It ends when it is idle, so nothing needs to stop it.
        Executor relay = new ThreadPoolExecutor(0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, "routebook-feed");
            thread.setDaemon(true);
            return thread;
        });
        return new Feed(log, relay, telemetry);
    }

    void close(@Observes ShutdownDelayInitiatedEvent stopping, Feed feed) {
        feed.close();
    }
}
