package dev.routebook.domain.edit;

import dev.routebook.domain.draft.Draft;

/** Appends a shipment to the request. It is skipped until an operation assigns it. */
public record Add(NewShipment shipment) implements Operation {
    @Override
    public Draft applyTo(Draft draft) {
        int index = draft.request().shipments().size();
        Draft added = shipment.putInto(draft, index);
        return shipment.model().ignore() ? added : added.skipping(index);
    }
}
