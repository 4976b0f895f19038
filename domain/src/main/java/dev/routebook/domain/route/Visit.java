package dev.routebook.domain.route;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A pickup or a delivery. It lasts until the next transition starts.
 *
 * @param loadDemands what it does to the load, all told
 * @param collects the part of that which a delivery takes along in exchange. Google's message has no field for this
 */
public record Visit(
        int shipmentIndex,
        boolean isPickup,
        int visitRequestIndex,
        @Nullable Instant startTime,
        Loads loadDemands,
        Loads collects,
        @Nullable Duration detour,
        String shipmentLabel,
        String visitLabel,
        Extras extras) {

    public Visit retimed(Instant start, @Nullable Duration newDetour) {
        return new Visit(
                shipmentIndex,
                isPickup,
                visitRequestIndex,
                start,
                loadDemands,
                collects,
                newDetour,
                shipmentLabel,
                visitLabel,
                extras);
    }

    public Visit collecting(Loads amounts) {
        return amounts.equals(collects)
                ? this
                : new Visit(
                        shipmentIndex,
                        isPickup,
                        visitRequestIndex,
                        startTime,
                        loadDemands,
                        amounts,
                        detour,
                        shipmentLabel,
                        visitLabel,
                        extras);
    }

    /** Whether it has fields of the user's own, on itself or beside a demand. */
    public boolean hasOwnFields() {
        return !extras.own().isEmpty() || !loadDemands.extras().isEmpty();
    }

    /** Just which visit it is, and the user's own fields. */
    public Visit ownFields() {
        Loads demands = loadDemands.extras().isEmpty() ? Loads.NONE : loadDemands;
        return new Visit(shipmentIndex, isPickup, 0, null, demands, Loads.NONE, null, "", "", extras.own());
    }

    public Visit withOwnFieldsOf(Visit former) {
        return with(loadDemands.replacing(former.loadDemands), extras.plus(former.extras.own()));
    }

    Visit withoutPerishableFields() {
        return with(loadDemands, extras.withoutPerishable());
    }

    private Visit with(Loads demands, Extras newExtras) {
        return new Visit(
                shipmentIndex,
                isPickup,
                visitRequestIndex,
                startTime,
                demands,
                collects,
                detour,
                shipmentLabel,
                visitLabel,
                newExtras);
    }
}
