package dev.routebook.domain.draft;

import dev.routebook.domain.route.Opaque;

/** A change to a request, to be made in its document too, where the fields outside the model are. */
public sealed interface Amendment {
    /** @param index the number of shipments, for a new one */
    record PutShipment(int index, Opaque json) implements Amendment {}

    record IgnoreShipment(int index) implements Amendment {}

    record IgnoreVehicle(int index) implements Amendment {}
}
