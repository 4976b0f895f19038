package dev.routebook.application.details;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.order.OrderKey;
import dev.routebook.domain.request.Request;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives an export the details of the orders that it shows. */
@Singleton
public final class ReadDetails {
    private final Lookup lookup;
    private final DetailsStore details;

    public ReadDetails(Lookup lookup, DetailsStore details) {
        this.lookup = lookup;
        this.details = details;
    }

    /**
     * By shipment index.
     *
     * @param request that of the revision which is exported, where an index may have been another order's
     */
    @Measured(UseCase.READ_ORDERS)
    public Map<Integer, StoredDetails> of(Caller caller, UUID planId, @Nullable Request request) {
        Map<Integer, StoredDetails> all =
                new HashMap<>(details.ofPlan(lookup.plan(caller, planId).id()));
        all.entrySet().removeIf(it -> !new OrderKey(it.getKey(), it.getValue().addedIn()).isIn(request));
        return all;
    }
}
