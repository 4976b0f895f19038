package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.scheduler.Allowance;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Places one order after another. Routes that it has prepared are kept for as long as the request stays the same. */
public final class Placer implements AutoCloseable {
    private final Allowance allowance;
    private final IntPredicate candidates;
    private @Nullable Request request;
    private @Nullable Suggester suggester;

    public Placer(Allowance allowance) {
        this(allowance, any -> true);
    }

    /** @param candidates the vehicles that it chooses from, where none is named */
    public Placer(Allowance allowance, IntPredicate candidates) {
        this.allowance = allowance;
        this.candidates = candidates;
    }

    /** Whatever is placed first gets the room. */
    public static Comparator<Integer> byPriority(Request request) {
        return Comparator.comparingInt(order -> -request.shipments().get(order).priority());
    }

    /**
     * Empty if every place adds a violation or worsens one.
     *
     * @param vehicle {@code null} for any
     */
    public Optional<Draft> atBest(Draft draft, int shipmentIndex, @Nullable Integer vehicle) {
        PlaceSearch search = search(draft, shipmentIndex, vehicle);
        return search.best(1).stream().findFirst().map(search::applying);
    }

    /** At its best place on a vehicle that is still out, or else at its least bad. */
    public Draft onVehicle(Draft draft, int shipmentIndex, int vehicle) {
        PlaceSearch search = search(draft, shipmentIndex, vehicle);
        return search.best(1).stream()
                .findFirst()
                .or(search::leastBad)
                .map(search::applying)
                .orElse(draft);
    }

    public List<TrialResult> blocked(Draft draft, int shipmentIndex, int vehicle) {
        return search(draft, shipmentIndex, vehicle).blocked();
    }

    @Override
    public void close() {
        if (suggester != null) {
            suggester.close();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private PlaceSearch search(Draft draft, int shipmentIndex, @Nullable Integer vehicle) {
        if (suggester == null || request != draft.request()) {
            close();
            request = draft.request();
            suggester = new Suggester(request, allowance);
        }
        return suggester.search(draft, shipmentIndex, PlacementLimits.on(vehicle), candidates);
    }
}
