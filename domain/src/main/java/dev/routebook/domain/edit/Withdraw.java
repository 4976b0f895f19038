package dev.routebook.domain.edit;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.suggest.PlaceSearch;
import dev.routebook.domain.suggest.Suggester;
import dev.routebook.domain.suggest.Trial;
import dev.routebook.domain.suggest.Wish;
import java.util.List;

/** Takes a vehicle out. Each of its shipments in turn gets the best place elsewhere, or is skipped. */
public record Withdraw(Reference vehicle) implements Operation {
    @Override
    public Draft applyTo(Draft start) {
        int index = vehicle.vehicleIn(start.request());
        Route route = start.routeOf(index);
        Draft draft = start.ignoringVehicle(index);
        draft = route.isUsed() ? draft.with(draft.routeFor(index, List.of())) : draft;
        Suggester suggester = new Suggester(draft.request());
        for (int shipment : ShipmentVisits.of(route).keySet()) {
            if (!draft.request().shipments().get(shipment).ignore()) {
                PlaceSearch search = suggester.search(draft, shipment, Wish.ANYWHERE);
                List<Trial> best = search.best(1);
                draft = best.isEmpty() ? draft.skipping(shipment) : search.applying(best.get(0));
            }
        }
        return draft;
    }
}
