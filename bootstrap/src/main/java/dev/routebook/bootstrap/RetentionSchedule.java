package dev.routebook.bootstrap;

import dev.routebook.application.call.StoreUnavailable;
import dev.routebook.application.upkeep.ExpireOldData;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Sweeps on every replica; they pass over one another's rows. */
@Startup
@Singleton
final class RetentionSchedule {
    private static final Logger LOG = Logger.getLogger(RetentionSchedule.class);

    private final Chores chores;
    private final ExpireOldData retention;

    RetentionSchedule(ExpireOldData retention, Chores chores) {
        this.chores = chores;
        this.retention = retention;
    }

    @Scheduled(every = "${routebook.sweep-interval}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void onSchedule() {
        chores.run(this::sweep);
    }

    private void sweep() {
        try {
            long deleted = retention.sweep();
            if (deleted > 0) {
                LOG.infof("Retention deleted plans and lone routes: %d in all", deleted);
            }
        } catch (StoreUnavailable away) {
            LOG.warn("Retention waits for the database");
        }
    }
}
