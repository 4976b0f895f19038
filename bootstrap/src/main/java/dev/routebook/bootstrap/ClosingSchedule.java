package dev.routebook.bootstrap;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.StoreUnavailable;
import dev.routebook.application.change.account.ClosedRoutes;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Accounts for closed routes and measures them beside the calls, so that those find it done. */
@Singleton
final class ClosingSchedule {
    private static final Logger LOG = Logger.getLogger(ClosingSchedule.class);

    /** A sweep keeps the memory of its largest plan until it ends, and takes a processor from the calls. */
    private static final Duration LONGEST_SWEEP = Duration.ofSeconds(5);

    private final Chores chores;
    private final ClosedRoutes closed;
    private final Set<UUID> reported = ConcurrentHashMap.newKeySet();

    ClosingSchedule(ClosedRoutes closed, Chores chores) {
        this.chores = chores;
        this.closed = closed;
    }

    @Scheduled(every = "${routebook.sweep-interval}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void onSchedule() {
        chores.run(this::sweep);
    }

    private void sweep() {
        long began = System.nanoTime();
        try {
            closed.catchUp(
                    Fleets.ALL,
                    () -> chores.isStopping() || System.nanoTime() - began > LONGEST_SWEEP.toNanos(),
                    this::report);
        } catch (StoreUnavailable away) {
            LOG.debug("Accounting waits for the database");
        }
    }

    // A message could quote the plan.
    private void report(UUID id, RuntimeException failure) {
        if (reported.add(id)) {
            LOG.warnf(
                    "The closed routes of %s can't be accounted for yet, and will be tried again: %s",
                    id, failure.getClass().getSimpleName());
        }
    }
}
