package dev.routebook.bootstrap;

import dev.routebook.application.call.StoreUnavailable;
import dev.routebook.application.upkeep.ThinOldPlans;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Removes old pictures and geometry on every replica, apart from the deletions, which a long backlog would hold up. */
@Singleton
final class ThinningSchedule {
    private static final Logger LOG = Logger.getLogger(ThinningSchedule.class);

    private final Set<UUID> reported = ConcurrentHashMap.newKeySet();
    private final ThinOldPlans thinning;
    private final Chores chores;

    ThinningSchedule(ThinOldPlans thinning, Chores chores) {
        this.thinning = thinning;
        this.chores = chores;
    }

    @Scheduled(every = "${routebook.sweep-interval}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void onSchedule() {
        chores.run(this::sweep);
    }

    private void sweep() {
        try {
            thinning.sweep(chores::isStopping, this::report);
        } catch (StoreUnavailable away) {
            LOG.debug("The removal of pictures and geometry waits for the database");
        }
    }

    private void report(UUID id, RuntimeException failure) {
        if (reported.add(id)) {
            LOG.warnf(
                    "The geometry of %s can't be removed yet, and will be tried again: %s",
                    id, failure.getClass().getSimpleName());
        }
    }
}
