package dev.routebook.application.tracking;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Stops a recipient's link from working. */
@Singleton
public final class RevokeTrackingLink {
    private final ChangeStore store;
    private final Lookup lookup;
    private final FindTrackingLinks links;

    public RevokeTrackingLink(ChangeStore store, Lookup lookup, FindTrackingLinks links) {
        this.store = store;
        this.lookup = lookup;
        this.links = links;
    }

    @Measured(UseCase.LINK)
    public void revoke(Caller caller, UUID planId, int shipmentIndex, UUID id) {
        caller.requireWriterOf(lookup.plan(caller, planId).fleet());
        if (links.ofOrder(caller, planId, shipmentIndex).stream()
                        .noneMatch(link -> link.id().equals(id))
                || !store.commit(new Change.RemoveTrackingLink(id), List.of())) {
            throw Refusal.noSuch("link", id + " of this order");
        }
    }
}
