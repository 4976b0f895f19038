package dev.routebook.domain.suggest;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds places for shipments. It remembers each route that it has prepared, for as long as that and the request stay the same. */
public final class Suggester {
    private final Request request;
    private final Audit audit;
    private final Map<Integer, Room> rooms = new HashMap<>();

    public Suggester(Request request) {
        this.request = request;
        this.audit = new Audit(Plan.of(List.of()), request);
    }

    /** @param draft of this request. The shipment may be on one of its routes */
    public PlaceSearch search(Draft draft, int shipmentIndex, Wish wish) {
        Draft without = draft.without(shipmentIndex);
        Judge judge = new Judge(draft, without, shipmentIndex, audit);
        IntStream vehicles = wish.vehicleIndex() == null
                ? IntStream.range(0, request.vehicles().size())
                : IntStream.of(wish.vehicleIndex());
        return new PlaceSearch(
                without,
                vehicles.filter(index -> !request.vehicles().get(index).ignore()
                                && !draft.day().hasEnded(index))
                        .mapToObj(index -> room(without, draft.routeOf(index)))
                        .map(room -> new VehicleSearch(
                                room,
                                new Openings(room, without, shipmentIndex, wish),
                                judge,
                                !request.hasObjectives()))
                        .toList());
    }

    // Comparing by value would take as long as preparing it again.
    @SuppressWarnings("ReferenceEquality")
    private Room room(Draft without, Route former) {
        int index = former.vehicleIndex();
        Room known = rooms.get(index);
        if (known == null
                || known.former != former
                || known.route != without.routeOf(index)
                || !known.around.equals(without.around(index))) {
            known = new Room(without, index, former, Judge.violationsOf(former, audit));
            rooms.put(index, known);
        }
        return known;
    }
}
