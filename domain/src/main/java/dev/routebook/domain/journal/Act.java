package dev.routebook.domain.journal;

import dev.routebook.domain.request.Request;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a revision did to one order or vehicle.
 *
 * @param index the shipment's, or the vehicle's
 * @param label what that was called before
 * @param addedIn tells the order from others that have had its index
 * @param from the vehicle that had the order, if any did
 * @param to the vehicle that has it afterwards
 * @param fields JSON Pointers to what a patch changed; empty if anything may have
 */
public record Act(
        Kind kind,
        int index,
        String label,
        int addedIn,
        @Nullable Integer from,
        @Nullable Integer to,
        List<String> fields) {
    /** The request was replaced whole, or the revision is from before there was a journal. */
    public static final Act ANYTHING = new Act(Kind.ANYTHING, -1, "", 0, null, null, List.of());

    public enum Kind {
        ADDED,
        CHANGED,
        /** To another vehicle, to none, or to another place on its own. */
        MOVED,
        CANCELLED,
        /** By a restore of a revision that didn't have it. */
        REMOVED,
        RETRIED,
        HANDED_OVER,
        FETCHED,
        VEHICLE_CHANGED,
        VEHICLE_WITHDRAWN,
        ANYTHING;

        public boolean isAboutVehicle() {
            return this == VEHICLE_CHANGED || this == VEHICLE_WITHDRAWN;
        }
    }

    public static Act of(Kind kind, int index, Request request) {
        return kind.isAboutVehicle()
                ? new Act(kind, index, request.vehicles().get(index).name(), 0, null, null, List.of())
                : new Act(
                        kind,
                        index,
                        request.shipments().get(index).name(),
                        request.shipments().get(index).addedIn(),
                        null,
                        null,
                        List.of());
    }

    public Act between(@Nullable Integer fromVehicle, @Nullable Integer toVehicle) {
        return new Act(kind, index, label, addedIn, fromVehicle, toVehicle, fields);
    }

    public Act touching(List<String> pointers) {
        return new Act(kind, index, label, addedIn, from, to, pointers);
    }

    public boolean isAboutOrder() {
        return kind != Kind.ANYTHING && !kind.isAboutVehicle();
    }

    /** Whether the order has another vehicle afterwards, or none. */
    public boolean changesVehicle() {
        return kind == Kind.MOVED && !Objects.equals(from, to);
    }
}
