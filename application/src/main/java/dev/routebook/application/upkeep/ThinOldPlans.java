package dev.routebook.application.upkeep;

import dev.routebook.application.call.Measured;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.port.AttachmentStore;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.Expiry;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** Takes the pictures and the geometry out of plans that stay. Replicas may do so at the same time. */
@Singleton
public final class ThinOldPlans {
    private final ChangeStore store;
    private final Expiry expiry;
    private final AttachmentStore attachments;
    private final RetentionPeriod retention;
    private final MemoryBudget budget;
    private final Clock clock;

    public ThinOldPlans(
            ChangeStore store,
            Expiry expiry,
            AttachmentStore attachments,
            RetentionPeriod retention,
            MemoryBudget budget,
            Clock clock) {
        this.store = store;
        this.expiry = expiry;
        this.attachments = attachments;
        this.retention = retention;
        this.budget = budget;
        this.clock = clock;
    }

    /** @param onFailure is told of a plan that can't be rewritten now, which doesn't hold up the others */
    public void sweep(BooleanSupplier isStopping, BiConsumer<UUID, RuntimeException> onFailure) {
        Instant now = clock.instant();
        Duration pictures = retention.attachments();
        boolean hasMore = pictures != null;
        while (pictures != null && hasMore && !isStopping.getAsBoolean()) {
            hasMore = attachments.expireBefore(now.minus(pictures)) > 0;
        }
        Duration geometry = retention.geometry();
        if (geometry == null) {
            return;
        }
        Instant cutoff = now.minus(geometry);
        for (List<UUID> batch = expiry.withGeometryFrom(cutoff, null);
                !batch.isEmpty();
                batch = expiry.withGeometryFrom(cutoff, batch.get(batch.size() - 1))) {
            for (UUID id : batch) {
                if (isStopping.getAsBoolean()) {
                    return;
                }
                try {
                    removeGeometry(id);
                } catch (RuntimeException failure) {
                    onFailure.accept(id, failure);
                }
            }
        }
    }

    /** One that a change has crossed is left for the next sweep. */
    @Measured(UseCase.REMOVE_GEOMETRY)
    void removeGeometry(UUID id) {
        budget.briefly(() -> store.commit(new Change.RemoveGeometry(id), List.of()));
    }
}
