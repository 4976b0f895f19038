package dev.routebook.domain.edit;

import dev.routebook.domain.cost.Totalling;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.suggest.PlaceSearch;
import dev.routebook.domain.suggest.Suggester;
import dev.routebook.domain.suggest.Suggestion;
import dev.routebook.domain.suggest.Trial;
import dev.routebook.domain.suggest.Wish;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where could this shipment go?
 *
 * @param first what to do to the plan before asking
 * @param shipment one of the request's, unless there is a {@code newShipment}
 */
public record Question(
        Operations first,
        @Nullable Reference shipment,
        @Nullable NewShipment newShipment,
        @Nullable Reference vehicle,
        int limit) {
    public static final int USUAL_LIMIT = 5;
    public static final int MOST = 100;

    /** @param request with the new shipment, if there is one */
    public record Answer(Request request, int shipmentIndex, List<Suggestion> suggestions, List<Trial> blocked) {}

    public Answer answerIn(Draft plan) {
        Draft draft = first.applyTo(plan);
        int index = shipment == null ? draft.request().shipments().size() : shipment.shipmentIn(draft.request());
        draft = newShipment == null ? draft : newShipment.putInto(draft, index);
        Wish wish = new Assign(new Reference.Index(index), vehicle, Wish.Side.ANY, Wish.Side.ANY).wishIn(draft);
        PlaceSearch search = new Suggester(draft.request()).search(draft, index, wish);
        return new Answer(draft.request(), index, suggestions(draft, search), search.blocked());
    }

    private List<Suggestion> suggestions(Draft draft, PlaceSearch search) {
        List<Trial> best = search.best(limit);
        if (!draft.day().hasBegun()) {
            return best.stream().map(trial -> new Suggestion(trial, 0)).toList();
        }
        double before = storedCost(draft);
        return best.stream()
                .map(trial -> new Suggestion(trial, sunkCost(trial, storedCost(search.applying(trial)) - before)))
                .toList();
    }

    private static double sunkCost(Trial trial, double storedChange) {
        // In millionths, so that a rounding error is no cost.
        return Math.rint((storedChange - trial.costChange()) * 1e6) / 1e6 + 0.0;
    }

    private static double storedCost(Draft draft) {
        return Totalling.costOf(draft.finished(), draft.request());
    }
}
