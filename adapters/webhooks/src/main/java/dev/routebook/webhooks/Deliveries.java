package dev.routebook.webhooks;

import dev.routebook.application.event.Courier;
import dev.routebook.application.event.EventLog;
import dev.routebook.application.event.WebhookStore;
import dev.routebook.application.event.Webhooks;
import dev.routebook.application.refusal.StoreUnavailable;
import dev.routebook.application.telemetry.Telemetry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** Gives each webhook a thread of its own, so that a slow receiver holds up nothing but itself. */
@Singleton
final class Deliveries {

    private static final Logger LOG = Logger.getLogger(Deliveries.class);
    private static final int PAUSE_MILLIS = 1_000;

    private final List<Endpoint> endpoints;
    private final List<Thread> threads = new ArrayList<>();

    Deliveries(Config config) {
        this.endpoints = WebhookSettings.read(config);
    }

    @Produces
    @Singleton
    Webhooks webhooks(WebhookStore store, EventLog log, Clock clock, Telemetry telemetry) {
        return new Webhooks(endpoints.stream().map(Endpoint::webhook).toList(), store, log, clock, telemetry);
    }

    /** Before anything else is stored, so that a new webhook hears of all that this start does. */
    void start(
            @Observes @Priority(Interceptor.Priority.LIBRARY_AFTER - 1000) StartupEvent started,
            Webhooks webhooks,
            Vertx vertx,
            Clock clock) {
        for (Endpoint endpoint : endpoints) {
            HttpReceiver receiver = new HttpReceiver(endpoint, vertx, clock);
            Courier courier = webhooks.courierFor(endpoint.webhook(), receiver);
            Thread thread =
                    new Thread(() -> keepDelivering(endpoint, courier, receiver), "routebook-webhook-" + endpoint);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
    }

    void stop(@Observes ShutdownEvent stopping) throws InterruptedException {
        threads.forEach(Thread::interrupt);
        for (Thread thread : threads) {
            thread.join(PAUSE_MILLIS);
        }
    }

    private static void keepDelivering(Endpoint endpoint, Courier courier, HttpReceiver receiver) {
        try {
            while (true) {
                try {
                    courier.work();
                } catch (StoreUnavailable away) {
                    Thread.sleep(PAUSE_MILLIS);
                } catch (RuntimeException fault) {
                    LOG.errorf(fault, "The webhook %s failed", endpoint);
                    Thread.sleep(PAUSE_MILLIS);
                }
            }
        } catch (InterruptedException stopping) {
            receiver.close();
            retire(courier);
        }
    }

    private static void retire(Courier courier) {
        try {
            courier.retire();
        } catch (StoreUnavailable away) {
            LOG.debug("The lease will run out by itself");
        }
    }
}
