package dev.routebook.domain.suggest;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.scheduler.Share;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds places for shipments. It remembers each route that it has prepared, for as long as that and the request stay the same. */
public final class Suggester implements AutoCloseable {
    private static final int BYTES_PER_PREPARED_LEG = 400;

    /** For each of the shipment's pickups and deliveries. */
    private static final int BYTES_PER_TRIED_LEG = 450;

    private static final int BYTES_PER_VEHICLE = 2_000;

    private final Request request;
    private final Audit audit;
    private final Costing costing;
    private final Map<Integer, PreparedRoute> preparedRoutes = new HashMap<>();

    private final Share memory;
    private final Share curves;
    private Share lastSearch;

    public Suggester(Request request) {
        this(request, Allowance.UNLIMITED);
    }

    public Suggester(Request request, Allowance allowance) {
        this.memory = new Share(allowance);
        this.curves = new Share(memory);
        this.lastSearch = new Share(memory);
        this.request = request;
        this.costing = new Costing(request);
        this.audit = new Audit(Plan.of(List.of()), request);
    }

    /**
     * Ends the search before it.
     *
     * @param draft of this request. The shipment may be on one of its routes
     */
    public PlaceSearch search(Draft draft, int shipmentIndex, PlacementLimits limits) {
        return search(draft, shipmentIndex, limits, any -> true);
    }

    PlaceSearch search(Draft draft, int shipmentIndex, PlacementLimits limits, IntPredicate candidates) {
        lastSearch.close();
        lastSearch = new Share(memory);
        Shipment shipment = request.shipments().get(shipmentIndex);
        int ends = shipment.pickups().size() + shipment.deliveries().size();
        boolean isPriced = Costing.hasPrices(request);
        Draft without = draft.without(shipmentIndex);
        PlacementTrial trials = new PlacementTrial(draft, without, shipmentIndex, audit, costing);
        IntStream vehicles = limits.vehicleIndex() == null
                ? IntStream.range(0, request.vehicles().size()).filter(candidates)
                : IntStream.of(limits.vehicleIndex());
        return new PlaceSearch(
                without,
                vehicles.filter(index -> !request.vehicles().get(index).ignore()
                                && !draft.day().hasEnded(index))
                        .mapToObj(index -> prepared(without, draft.routeOf(index)))
                        .map(prepared -> {
                            lastSearch.take(
                                    BYTES_PER_VEHICLE + (long) BYTES_PER_TRIED_LEG * ends * prepared.hops.size());
                            return new VehicleSearch(
                                    prepared,
                                    new Openings(prepared, without, shipmentIndex, limits),
                                    trials,
                                    isPriced,
                                    lastSearch,
                                    curves);
                        })
                        .toList(),
                lastSearch);
    }

    /** Gives back all that its searches have held. */
    @Override
    public void close() {
        memory.close();
    }

    // Comparing by value would take as long as preparing it again.
    @SuppressWarnings("ReferenceEquality")
    private PreparedRoute prepared(Draft without, Route former) {
        int index = former.vehicleIndex();
        PreparedRoute known = preparedRoutes.get(index);
        if (known == null
                || known.former != former
                || known.route != without.routeOf(index)
                || !known.around.hasSameCurvesAs(without.around(index))) {
            if (known == null) {
                memory.take(BYTES_PER_VEHICLE
                        + BYTES_PER_PREPARED_LEG * (former.visits().size() + 1L));
            } else {
                known.forgetCurves();
            }
            known = new PreparedRoute(
                    without,
                    index,
                    former,
                    costing.priceOf(former),
                    PlacementTrial.violationsOf(former, audit),
                    curves);
            preparedRoutes.put(index, known);
        }
        return known;
    }
}
