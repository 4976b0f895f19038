package dev.routebook.domain.edit;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.details.Slot;
import dev.routebook.domain.draft.AlreadyHappened;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Rework;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.suggest.PlaceSearch;
import dev.routebook.domain.suggest.Placement;
import dev.routebook.domain.suggest.PlacementLimits;
import dev.routebook.domain.suggest.Suggester;
import dev.routebook.domain.suggest.Suggestion;
import dev.routebook.domain.suggest.TrialResult;
import dev.routebook.domain.travel.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The places in which an order breaks nothing. They are held against the plan without the order, so that what it breaks
 * where it stands now doesn't pass for harmless, as it does in a suggestion.
 *
 * @param isRetry whether the order has failed, so that each place is for another attempt
 * @param places those that keep all promises first, then the cheapest, with at most two on one vehicle
 * @param blocked the least bad place of each vehicle that has none
 */
public record Cures(
        Request request, int shipmentIndex, boolean isRetry, List<Place> places, List<TrialResult> blocked) {
    private static final int MOST = 5;
    private static final int MOST_ON_ONE_VEHICLE = 2;
    /** The vehicle that is nearest has most of the best places. */
    private static final int LOOKED_AT = 30;

    /** @param goods how they get into that vehicle, if it can't get them by itself */
    public record Place(Suggestion suggestion, @Nullable Transfer goods) {
        public Placement placement() {
            return suggestion.trial().placement();
        }

        /** What taking it costs, apart from what the day has cost so far. */
        public @Nullable Double price() {
            Double change = suggestion.costChange();
            return change == null ? null : change - requireNonNullElse(suggestion.sunkCost(), 0.0);
        }
    }

    /** @throws AlreadyHappened if nothing is left of the order to place */
    public static Cures of(Draft draft, int index, Map<Integer, Slot> slots) {
        boolean isRetry = !draft.commitments().failedStopsOf(index).isEmpty();
        Draft open = isRetry ? Rework.reopening(draft, index) : draft;
        open.commitments().requireOpen(index);
        List<Place> places = new ArrayList<>();
        List<TrialResult> blocked = new ArrayList<>();
        for (Transfer goods : Arrays.asList(null, Transfer.FETCH)) {
            SuggestionQuery.Answer found = search(draft, open, index, goods, slots);
            found.suggestions().stream()
                    .map(suggestion -> new Place(suggestion, goods))
                    .filter(place -> goods == null
                            ? isRetry || isElsewhere(place, draft)
                            : needsFetch(place.placement(), open, index))
                    .forEach(places::add);
            found.blocked().stream()
                    .filter(trial -> goods == null
                            ? !needsFetch(trial.placement(), open, index)
                            : needsFetch(trial.placement(), open, index))
                    .forEach(blocked::add);
        }
        return new Cures(draft.request(), index, isRetry, best(places), blocked);
    }

    /** Finds nothing if the goods can't get into a vehicle in that way. */
    @SuppressWarnings("ReferenceEquality")
    private static SuggestionQuery.Answer search(
            Draft draft, Draft open, int index, @Nullable Transfer goods, Map<Integer, Slot> slots) {
        SuggestionQuery.Answer none = new SuggestionQuery.Answer(draft.request(), index, goods, List.of(), List.of());
        Reference order = new Reference.Index(index);
        Assign anywhere = new Assign(order, null, PlacementLimits.Side.ANY, PlacementLimits.Side.ANY, goods);
        Draft ready;
        PlacementLimits limits;
        try {
            ready = goods != null && !open.day().isFollowed() ? open : anywhere.withGoodsReady(open);
            limits = anywhere.limitsIn(ready);
        } catch (WrongOperation | AlreadyHappened impossible) {
            return none;
        }
        if (goods != null && ready == open) {
            return none;
        }
        Draft lifted = ready.without(index).skipping(index);
        try (Suggester suggester = new Suggester(lifted.request(), lifted.allowance())) {
            PlaceSearch search = suggester.search(lifted, index, limits);
            List<Suggestion> found = new SuggestionQuery(Operations.NONE, order, null, null, goods, LOOKED_AT)
                    .suggestions(draft, lifted, index, search, slots);
            return new SuggestionQuery.Answer(lifted.request(), index, goods, found, search.blocked());
        }
    }

    private static boolean needsFetch(Placement place, Draft open, int index) {
        return !open.commitments().canGet(place.vehicleIndex(), index);
    }

    private static boolean isElsewhere(Place place, Draft draft) {
        Route route = place.suggestion.trial().route();
        return !stopsOf(route).equals(stopsOf(draft.routeOf(route.vehicleIndex())));
    }

    private static List<Stop> stopsOf(Route route) {
        return route.visits().stream().map(Stop::of).toList();
    }

    private static List<Place> best(List<Place> places) {
        Map<Integer, Integer> taken = new HashMap<>();
        return places.stream()
                .sorted(Comparator.comparing((Place place) -> place.suggestion.brokenPromiseCount() > 0)
                        .thenComparingDouble(place -> requireNonNullElse(place.price(), 0.0)))
                .filter(place -> taken.merge(place.placement().vehicleIndex(), 1, Integer::sum) <= MOST_ON_ONE_VEHICLE)
                .limit(MOST)
                .toList();
    }
}
