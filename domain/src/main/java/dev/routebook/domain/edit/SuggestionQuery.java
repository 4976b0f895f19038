package dev.routebook.domain.edit;

import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.cost.Totalling;
import dev.routebook.domain.details.BrokenPromise;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.suggest.PlaceSearch;
import dev.routebook.domain.suggest.PlacementLimits;
import dev.routebook.domain.suggest.Suggester;
import dev.routebook.domain.suggest.Suggestion;
import dev.routebook.domain.suggest.TrialResult;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where could this shipment go?
 *
 * @param first what to do to the plan before asking
 * @param shipment one of the request's, unless there is a {@code newShipment}
 */
public record SuggestionQuery(
        Operations first,
        @Nullable Reference shipment,
        @Nullable NewShipment newShipment,
        @Nullable Reference vehicle,
        @Nullable Transfer goods,
        int limit) {
    public static final int USUAL_LIMIT = 5;
    public static final int MOST = 100;

    /** @param request with the new shipment, if there is one */
    public record Answer(
            Request request,
            int shipmentIndex,
            @Nullable Transfer goods,
            List<Suggestion> suggestions,
            List<TrialResult> blocked) {}

    /** For a plan with no promises. */
    public Answer answerIn(Draft plan) {
        return answerIn(plan, Map.of());
    }

    /** @param slots those that were promised, by shipment index */
    public Answer answerIn(Draft plan, Map<Integer, Slot> slots) {
        Concerns.of(shipment, vehicle).requireUntouchedBy(first.unseenIn(plan), plan.request());
        Draft draft = first.applyTo(plan);
        int index = shipment == null ? draft.request().shipments().size() : shipment.shipmentIn(draft);
        draft = newShipment == null ? draft : newShipment.putInto(draft, index);
        Assign anywhere = new Assign(
                new Reference.Index(index), vehicle, PlacementLimits.Side.ANY, PlacementLimits.Side.ANY, goods);
        Draft ready = anywhere.withGoodsReady(draft);
        PlacementLimits limits = anywhere.limitsIn(ready);
        try (Suggester suggester = new Suggester(ready.request(), ready.allowance())) {
            PlaceSearch search = suggester.search(ready, index, limits);
            List<Suggestion> places = suggestions(draft, ready, index, search, slots);
            return new Answer(ready.request(), index, goods, places, search.blocked());
        }
    }

    /** @param ready the draft once the order's goods are ready for another vehicle */
    List<Suggestion> suggestions(Draft draft, Draft ready, int index, PlaceSearch search, Map<Integer, Slot> slots) {
        return priced(draft, ready, index, search).stream()
                .map(place -> slots.isEmpty()
                        ? place
                        : place.breaking(changeOf(draft, search.applying(place.trial()), place.trial(), index)
                                .brokenAmong(slots)
                                .size()))
                .toList();
    }

    @SuppressWarnings("ReferenceEquality")
    private List<Suggestion> priced(Draft draft, Draft ready, int index, PlaceSearch search) {
        List<TrialResult> best = search.best(limit);
        Request request = ready.request();
        if (!Costing.hasPrices(request)) {
            return best.stream()
                    .map(trial -> new Suggestion(trial, null, null, null, 0))
                    .toList();
        }
        Costing costing = new Costing(request);
        // The plan doesn't pay a new shipment's penalty yet, and so can't save it.
        double unpaid = newShipment == null ? 0 : draft.penaltyFor(index);
        double leaving =
                ready == draft ? 0 : Totalling.costChange(draft.plan(), draft.request(), ready.plan(), request);
        Plan stored = draft.day().isFollowed() ? draft.finished() : null;
        return best.stream()
                .map(trial -> {
                    double own = trial.costChange() + leaving;
                    double whole = stored == null
                            ? own
                            : Totalling.costChange(
                                    stored,
                                    draft.request(),
                                    search.applying(trial).finished(),
                                    request);
                    double repriced = Stream.concat(Stream.of(trial.route()), draft.routeWith(index).stream())
                            .map(Route::vehicleIndex)
                            .distinct()
                            .flatMap(touched -> draft.untouchedRouteOf(touched).stream())
                            .mapToDouble(costing::repricing)
                            .sum();
                    // In millionths, so that a rounding error is no cost.
                    double sunk = Math.rint((whole - own) * 1e6) / 1e6 + 0.0;
                    return new Suggestion(trial, own + unpaid + sunk, sunk, repriced, 0);
                })
                .toList();
    }

    /** Of the vehicle that gets the shipment, and of the one that loses it. */
    private static BrokenPromise.Change changeOf(Draft before, Draft after, TrialResult trial, int index) {
        List<Integer> vehicles = Stream.concat(Stream.of(trial.route()), before.routeWith(index).stream())
                .map(Route::vehicleIndex)
                .distinct()
                .toList();
        return new BrokenPromise.Change(
                vehicles.stream().map(before::routeOf).toList(),
                vehicles.stream().map(after::routeOf).toList(),
                after.request());
    }
}
