package dev.routebook.domain.draft;

import dev.routebook.domain.day.Day;
import dev.routebook.domain.day.Goods;
import dev.routebook.domain.day.Orders;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.travel.Stop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the day so far has settled about each shipment, and the refusals that follow from it. */
public final class Commitments {
    private final Day day;
    private final Request request;
    private final IntFunction<Goods> goods;
    private final Trail trail;

    /** @param goods where each order's were when the edit began */
    Commitments(Day day, Request request, IntFunction<Goods> goods, Trail trail) {
        this.day = day;
        this.request = request;
        this.goods = goods;
        this.trail = trail;
    }

    public static Commitments of(Day day, Request request) {
        return new Commitments(day, request, goodsIn(day), Trail.NONE);
    }

    /** Works each order's out once. */
    static IntFunction<Goods> goodsIn(Day day) {
        Orders orders = day.orders();
        Map<Integer, Goods> known = new HashMap<>();
        return index -> known.computeIfAbsent(index, orders::goodsOf);
    }

    /** Only the route that has the shipment is forecast. */
    public StopState stateOf(VisitKey stop) {
        return !day.isFollowed()
                ? StopState.OPEN
                : day.routeWith(stop.shipmentIndex())
                        .map(route -> day.of(route.vehicleIndex()))
                        .map(forecast -> forecast.stateOf(stop))
                        .orElse(StopState.OPEN);
    }

    /** Whether the stop was served, or won't be. */
    public boolean isSettled(VisitKey stop) {
        return stateOf(stop) != StopState.OPEN;
    }

    /** Whether its last stop is settled. */
    public boolean isClosed(int shipmentIndex) {
        return isSettled(new VisitKey(
                shipmentIndex,
                request.shipments().get(shipmentIndex).deliveries().isEmpty()));
    }

    public boolean isPickedUp(int shipmentIndex) {
        return stateOf(new VisitKey(shipmentIndex, true)).isServed();
    }

    /** The stops that its driver has given up on. */
    public List<VisitKey> failedStopsOf(int shipmentIndex) {
        return stateOf(new VisitKey(shipmentIndex, false)).isServed()
                        && stateOf(new VisitKey(shipmentIndex, false)) != StopState.FAILED
                ? List.of()
                : Stream.of(true, false)
                        .map(isPickup -> new VisitKey(shipmentIndex, isPickup))
                        .filter(stop -> stateOf(stop).isFailure())
                        .toList();
    }

    public Goods goodsOf(int shipmentIndex) {
        Optional<Act> handOver = trail.handOverOf(shipmentIndex);
        if (handOver.isPresent()) {
            Integer vehicle = handOver.get().to();
            // Until it has a vehicle, any will do.
            return vehicle == null ? Goods.NONE : Goods.aboard(vehicle);
        }
        Goods known = goods.apply(shipmentIndex);
        return known.equals(Goods.NONE)
                        && day.hasGoods(
                                shipmentIndex,
                                request.shipments().get(shipmentIndex).hasGoods())
                ? Goods.AT_ORIGIN
                : known;
    }

    /** The vehicle that must deliver the goods, because it has them and nobody is to fetch them. */
    public @Nullable Integer carrierOf(int shipmentIndex) {
        return !day.isFollowed() || isClosed(shipmentIndex) || awaitsPickup(shipmentIndex)
                ? null
                : goodsOf(shipmentIndex).carrier();
    }

    /** Whether it is neither withdrawn nor done for the day. */
    public boolean canDrive(int vehicleIndex) {
        return !request.vehicles().get(vehicleIndex).ignore() && !day.hasEnded(vehicleIndex);
    }

    /** Whether the vehicle has the goods, or would have them in time. */
    public boolean canGet(int vehicleIndex, int shipmentIndex) {
        if (!day.isFollowed() || awaitsPickup(shipmentIndex)) {
            return true;
        }
        Goods where = goodsOf(shipmentIndex);
        Integer vehicle = where.vehicleIndex();
        return switch (where.at()) {
            case VEHICLE -> Objects.equals(vehicle, vehicleIndex);
            case ORIGIN ->
                day.factsOf(vehicleIndex).leftBy() == null
                        && (vehicle == null || day.startTogether(vehicle, vehicleIndex));
            case DESTINATION, NONE -> true;
        };
    }

    /** Whether the shipment may leave its vehicle. */
    public boolean isFree(int shipmentIndex) {
        return carrierOf(shipmentIndex) == null
                && day.carriedTo(shipmentIndex) == null
                && !isSettled(new VisitKey(shipmentIndex, true))
                && !isSettled(new VisitKey(shipmentIndex, false));
    }

    /** @throws AlreadyHappened if it goes on in another plan */
    public void requireHere(int shipmentIndex) {
        UUID plan = day.carriedTo(shipmentIndex);
        if (plan != null) {
            throw new AlreadyHappened(
                    "The order of " + request.nameOfShipment(shipmentIndex) + " has been carried over to plan " + plan
                            + ". Change it there, or restore that plan to a revision without it.");
        }
    }

    /** @throws AlreadyHappened if nothing is left of the shipment to change */
    public void requireOpen(int shipmentIndex) {
        requireHere(shipmentIndex);
        if (isClosed(shipmentIndex)) {
            VisitKey pickup = new VisitKey(shipmentIndex, true);
            VisitKey stop = stateOf(pickup.other()) == StopState.CANCELLED || !isSettled(pickup.other())
                    ? pickup
                    : pickup.other();
            throw new AlreadyHappened("The " + stop.kind() + " of " + request.nameOfShipment(shipmentIndex)
                    + " is reported as " + stateOf(stop)
                    + ", so it stays where it is. "
                    + (stateOf(stop).isFailure() ? "To try it again, use retry, or carryOver in another plan. " : "")
                    + "If that is wrong, retract the report first.");
        }
    }

    /** @throws AlreadyHappened if the shipment can't leave its vehicle */
    public void requireFree(int shipmentIndex) {
        requireOpen(shipmentIndex);
        Integer carrier = carrierOf(shipmentIndex);
        if (carrier != null) {
            throw new AlreadyHappened(
                    "The goods of " + request.nameOfShipment(shipmentIndex) + " are on board "
                            + request.nameOfVehicle(carrier)
                            + ". To give them to another vehicle, send the assign, retry or withdraw with goods set to HANDED_OVER or FETCH.");
        }
        if (!isFree(shipmentIndex)) {
            throw new AlreadyHappened("A stop of " + request.nameOfShipment(shipmentIndex)
                    + " has been reported, so it stays on its route. If that is wrong, retract the report first.");
        }
    }

    /** An order with no pickup of its own to undo may be called off on the way. Its goods simply come back. */
    public void requireCancellable(int shipmentIndex) {
        Shipment shipment = request.shipments().get(shipmentIndex);
        if (shipment.pickups().isEmpty() || shipment.isFetched()) {
            requireOpen(shipmentIndex);
        } else if (carrierOf(shipmentIndex) != null) {
            throw new AlreadyHappened(
                    "The goods of " + request.nameOfShipment(shipmentIndex)
                            + " have been picked up, and are on board, so it can't be cancelled. If they won't be delivered, leave its stop reported as failed or skipped.");
        } else {
            requireFree(shipmentIndex);
        }
    }

    /** @param position where a visit is to go, or {@code null} for wherever it can */
    public void requireAhead(int vehicleIndex, @Nullable Integer position) {
        if (day.hasEnded(vehicleIndex)) {
            throw new AlreadyHappened("The day of " + request.nameOfVehicle(vehicleIndex)
                    + " has ended, so its route can't change. Name another vehicle, or "
                    + (day.hasTimedOut(vehicleIndex)
                            ? "send a report if it is still out."
                            : "retract its ENDED report if it is still out."));
        }
        int served = day.servedBy(vehicleIndex).size();
        if (position != null && position < served) {
            throw new AlreadyHappened("The first " + served + " stops of " + request.nameOfVehicle(vehicleIndex)
                    + " have been served. They can't be moved, and nothing can go before them. Use a position from "
                    + served + " on.");
        }
    }

    void requireServedFirst(int vehicleIndex, List<Visit> visits) {
        List<Visit> served = day.servedBy(vehicleIndex);
        int kept = 0;
        while (kept < Math.min(served.size(), visits.size())
                && Stop.of(served.get(kept)).equals(Stop.of(visits.get(kept)))) {
            kept++;
        }
        requireAhead(vehicleIndex, kept);
    }

    private boolean awaitsPickup(int shipmentIndex) {
        return !request.shipments().get(shipmentIndex).pickups().isEmpty() && !isPickedUp(shipmentIndex);
    }
}
