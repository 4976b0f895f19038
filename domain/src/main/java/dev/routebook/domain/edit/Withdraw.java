package dev.routebook.domain.edit;

import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.draft.Commitments;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.suggest.Placer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a vehicle out. Each of its orders in turn gets the best place elsewhere, or is skipped.
 *
 * @param goods without it, those on board stay there, and their orders are skipped
 * @param usesSpares whether a vehicle that has no route may get one
 * @param colleague takes them all, even where that breaks a limit
 */
public record Withdraw(
        Reference vehicle,
        @Nullable Transfer goods,
        @Nullable Reference colleague,
        boolean usesSpares) implements Operation {
    @Override
    public Draft applyTo(Draft start) {
        int index = vehicle.vehicleIn(start.request());
        Integer taker = colleague == null ? null : colleague.vehicleIn(start.request());
        if (taker != null
                && (taker == index || start.request().vehicles().get(taker).ignore())) {
            throw new WrongOperation(
                    "The vehicle that is to take its orders is this one, or has been withdrawn. Name another.");
        }
        if (taker != null) {
            start.commitments().requireAhead(taker, null);
        }
        List<Integer> orders = openOrdersOf(start, index);
        Draft draft = stopped(start, index, orders);
        try (Placer placer = new Placer(
                draft.allowance(), other -> usesSpares || start.routeOf(other).isUsed())) {
            for (int order : orders) {
                draft = placing(order, draft.skipping(order), taker, placer);
            }
        }
        return draft;
    }

    @Override
    public Concerns concerns() {
        return Concerns.of(null, vehicle);
    }

    /** With those that an earlier withdrawal left on board, so that they can still be handed over. */
    private static List<Integer> openOrdersOf(Draft draft, int index) {
        Commitments commitments = draft.commitments();
        Forecast forecast = draft.day().of(index);
        Stream<Visit> unmade = forecast == null ? Stream.empty() : forecast.unmade().stream();
        Stream<Integer> leftAboard = !draft.request().vehicles().get(index).ignore()
                ? Stream.empty()
                : draft.skipped().stream()
                        .map(SkippedShipment::index)
                        .filter(order -> Objects.equals(commitments.carrierOf(order), index));
        return Stream.concat(
                        Stream.concat(draft.routeOf(index).visits().stream(), unmade)
                                .map(Visit::shipmentIndex),
                        leftAboard)
                .distinct()
                .filter(order -> draft.routeWith(order)
                        .filter(other -> other.vehicleIndex() != index)
                        .isEmpty())
                .filter(order -> !draft.request().shipments().get(order).ignore()
                        && !commitments.isClosed(order)
                        && draft.day().carriedTo(order) == null)
                .sorted(Placer.byPriority(draft.request()))
                .toList();
    }

    private static Draft stopped(Draft start, int index, List<Integer> orders) {
        Draft draft = start.amended(new Amendment.IgnoreVehicle(index));
        if (!start.routeOf(index).isUsed()) {
            return draft;
        }
        if (!start.day().hasEnded(index)) {
            return draft.with(draft.routeFor(index, start.day().servedBy(index)));
        }
        for (int order : orders) {
            draft = draft.without(order);
        }
        // Stored as it was driven, or it would pass for a plan that uses a withdrawn vehicle.
        Route driven = draft.routeOf(index);
        return draft.with(driven.withReportedLegs(driven.transitions().size()));
    }

    private Draft placing(int order, Draft draft, @Nullable Integer taker, Placer placer) {
        if (taker == null) {
            // A colleague who has yet to leave needs no transfer for what lies at the depot.
            return (draft.commitments().isFree(order) ? placer.atBest(draft, order, null) : Optional.<Draft>empty())
                    .or(() -> transferred(order, draft, null).flatMap(ready -> placer.atBest(ready, order, null)))
                    .map(placed -> Transfer.complete(placed, order))
                    .orElse(draft);
        }
        Draft ready = draft.commitments().canGet(taker, order)
                ? Transfer.sparingFetch(draft, order, taker)
                : transferred(order, draft, taker).orElse(draft);
        if (!taker.equals(ready.commitments().carrierOf(order))) {
            ready.commitments().requireFree(order);
        }
        if (!ready.commitments().canGet(taker, order)) {
            throw NoPlace.among(
                    placer.blocked(ready, order, taker), ready.request().nameOfShipment(order));
        }
        return Transfer.complete(placer.onVehicle(ready, order, taker), order);
    }

    @SuppressWarnings("ReferenceEquality")
    private Optional<Draft> transferred(int order, Draft draft, @Nullable Integer taker) {
        return Optional.ofNullable(goods)
                .map(how -> how.prepare(draft, order, taker))
                .filter(ready -> ready != draft);
    }
}
