package dev.routebook.application.port;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.ExternalId;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.KeyUse;
import java.time.Instant;
import java.util.Optional;

/** Remembers what each fleet has used each key for. A key is written with its change. */
public interface IdempotencyStore {
    Optional<KeyUse> useOf(Fleet fleet, IdempotencyKey key);

    /** Deletes a batch of those that were first used before then, and returns how many. */
    int deleteUsedBefore(Instant cutoff);

    Optional<ExternalId.Holder> holderOf(Fleet fleet, ExternalId id);

    /** @throws Refusal if its external id is another's in the fleet that it moves to */
    default void requireFreeToMove(Filing from, Filing to) {
        ExternalId id = to.externalId();
        if (id != null && !to.fleet().equals(from.fleet())) {
            holderOf(to.fleet(), id).ifPresent(holder -> {
                throw Refusal.conflict(
                        Refusal.Clash.EXTERNAL_ID_TAKEN,
                        "In fleet " + to.fleet() + ", " + (holder.isPlan() ? "plan " : "route ") + holder.id()
                                + " has the same externalId. Nothing was changed. Delete one of the two first.");
            });
        }
    }
}
