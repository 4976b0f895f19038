package dev.routebook.domain.edit;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.day.Goods;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.draft.Commitments;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Rework;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How goods get into a vehicle that doesn't have them. */
public enum Transfer {
    /** The dispatcher says that they are in it, or will be. */
    HANDED_OVER,
    /** It collects them where they lie, in a pickup of their order. */
    FETCH;

    /**
     * Makes the order ready to be placed with its goods. It is the very same draft if there is nothing to transfer, and
     * otherwise has the order as skipped.
     *
     * @param vehicle the one that is to get it, if that is decided
     */
    Draft prepare(Draft draft, int index, @Nullable Integer vehicle) {
        Shipment order = draft.request().shipments().get(index);
        Commitments commitments = draft.commitments();
        boolean awaitsPickup = !order.pickups().isEmpty() && !commitments.isPickedUp(index);
        if (!draft.day().hasGoods(index, order.hasGoods())
                || order.ignore()
                || order.deliveries().isEmpty()
                || (awaitsPickup && !order.isFetched())) {
            return draft;
        }
        commitments.requireOpen(index);
        Goods goods = commitments.goodsOf(index);
        boolean hasThem = vehicle != null && vehicle.equals(goods.carrier());
        if (hasThem && !awaitsPickup) {
            return draft;
        }
        boolean fetches = this == FETCH && !hasThem;
        Shipment rest = order.pickups().isEmpty() ? order : afterPickup(draft, index);
        Shipment next = fetches
                ? rest.withVisits(List.of(FetchPlace.of(draft, goods, vehicle, rest)), rest.deliveries())
                : rest;
        Draft reshaped = next.equals(order)
                ? draft
                : draft.amended(new Amendment.Reshape(index, next)).forgettingLegsAt(new VisitKey(index, true));
        return Rework.takingOff(reshaped, index, order, true)
                .skipping(index)
                .noting(Act.of(fetches ? Act.Kind.FETCHED : Act.Kind.HANDED_OVER, index, draft.request()));
    }

    /** Nothing need be fetched by the vehicle that has the goods. It is the very same draft for any other. */
    static Draft sparingFetch(Draft draft, int index, int vehicle) {
        boolean hasThem = draft.request().shipments().get(index).isFetched()
                && Objects.equals(draft.commitments().goodsOf(index).carrier(), vehicle);
        return hasThem ? HANDED_OVER.prepare(draft, index, vehicle) : draft;
    }

    /** Once it has been placed, goods that are handed over are that vehicle's. */
    static Draft complete(Draft draft, int index) {
        Act handOver = Act.of(Act.Kind.HANDED_OVER, index, draft.request());
        return draft.trail().acts().contains(handOver)
                ? draft.noting(handOver.between(
                        null, draft.routeWith(index).orElseThrow().vehicleIndex()))
                : draft;
    }

    /** A limit on its ride counts from a pickup that it no longer has, and so becomes the end of its windows. */
    private static Shipment afterPickup(Draft draft, int index) {
        Shipment order = draft.request().shipments().get(index);
        Shipment rest = order.alreadyPickedUp();
        Forecast forecast = draft.day()
                .routeWith(index)
                .map(route -> draft.day().of(route.vehicleIndex()))
                .orElse(null);
        Duration ride = forecast == null
                ? null
                : order.rideLimit().longest(forecast.directTrips().get(index));
        return ride == null
                ? rest
                : requireNonNull(forecast).served().stream()
                        .filter(visit -> visit.shipmentIndex() == index)
                        .findFirst()
                        .map(pickup -> requireNonNull(pickup.startTime()).plus(ride))
                        .map(deadline -> rest.withVisits(
                                List.of(),
                                rest.deliveries().stream()
                                        .map(visit -> visit.open(endingBy(deadline, visit.timeWindows())))
                                        .toList()))
                        .orElse(rest);
    }

    private static List<TimeWindow> endingBy(Instant deadline, List<TimeWindow> windows) {
        List<TimeWindow> left = windows.stream()
                .filter(window ->
                        window.startTime() == null || !window.startTime().isAfter(deadline))
                .map(window -> window.mapped(time -> Spans.min(time, deadline)))
                .map(window -> window.endTime() != null ? window : window.endingAt(deadline))
                .toList();
        return left.isEmpty() ? List.of(new TimeWindow(null, deadline, null, null, 0, 0)) : left;
    }
}
