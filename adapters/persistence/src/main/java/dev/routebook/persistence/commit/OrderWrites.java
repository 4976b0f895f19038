package dev.routebook.persistence.commit;

import dev.routebook.application.port.Change;
import dev.routebook.persistence.details.DetailsWrites;
import dev.routebook.persistence.details.PostgresTrackingLinks;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.progress.ProgressRows;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;

/** Writes what is kept beside a plan, while the plan is as it was seen. */
@Singleton
final class OrderWrites {
    private final PlanRepository plans;
    private final DetailsWrites details;
    private final PostgresTrackingLinks links;
    private final ProgressRows progress;

    OrderWrites(PlanRepository plans, DetailsWrites details, PostgresTrackingLinks links, ProgressRows progress) {
        this.plans = plans;
        this.details = details;
        this.links = links;
        this.progress = progress;
    }

    BooleanSupplier prepare(Change.SetDetails change) {
        UUID id = change.seen().id();
        Runnable rows = details.prepare(id, change.orders(), Map.of(), change.time());
        boolean promises = change.orders().stream().anyMatch(order -> order.slot() != null || order.dropsSlot());
        return () -> {
            if (plans.lockedIfStill(change.seen()).isEmpty()) {
                return false;
            }
            if (promises) {
                progress.startOver(id, change.time());
            }
            rows.run();
            details.noteChange(id);
            return true;
        };
    }

    boolean promise(Change.Promise change) {
        UUID id = change.seen().id();
        if (plans.lockedIfStill(change.seen()).isEmpty()
                || details.anyHasSlot(id, change.slots().keySet())) {
            return false;
        }
        progress.startOver(id, change.time());
        details.promise(id, change.slots(), change.time());
        details.noteChange(id);
        return true;
    }

    boolean link(Change.NewTrackingLinks change) {
        boolean holds = plans.lockedIfStill(change.seen()).isPresent();
        if (holds) {
            links.add(change);
        }
        return holds;
    }
}
