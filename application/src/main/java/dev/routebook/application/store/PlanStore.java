package dev.routebook.application.store;

import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps plans. Each call is atomic, and throws {@link StoreUnavailable} if the store is away. */
public interface PlanStore {
    /** @throws Refusal if the idempotency key was used for something else */
    Added<StoredPlan> add(CheckedPlan plan, @Nullable Opaque request, Filing filing);

    Optional<StoredPlan> find(UUID id);

    Optional<PlanContents> contents(UUID id, boolean withRequest);

    Optional<Document<Request>> request(UUID id);

    /** Removes its routes and their revisions too. Returns whether there was such a plan. */
    boolean delete(UUID id);
}
