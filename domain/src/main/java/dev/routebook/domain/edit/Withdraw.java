package dev.routebook.domain.edit;

import dev.routebook.domain.draft.Commitments;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.progress.Forecast;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.suggest.PlaceSearch;
import dev.routebook.domain.suggest.Suggester;
import dev.routebook.domain.suggest.Trial;
import dev.routebook.domain.suggest.Wish;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Takes a vehicle out. Each of its shipments in turn gets the best place elsewhere, or is skipped, as goods on board are. */
public record Withdraw(Reference vehicle) implements Operation {
    @Override
    public Draft applyTo(Draft start) {
        int index = vehicle.vehicleIn(start.request());
        Commitments commitments = start.commitments();
        Forecast forecast = start.day().of(index);
        Route route = forecast == null ? start.routeOf(index) : forecast.planned();
        Draft draft = start.ignoringVehicle(index);
        if (start.routeOf(index).isUsed() && !start.day().hasEnded(index)) {
            draft = draft.with(draft.routeFor(index, start.day().servedBy(index)));
        }
        Set<Integer> orders =
                new LinkedHashSet<>(ShipmentVisits.of(start.routeOf(index)).keySet());
        if (start.day().hasEnded(index)) {
            orders.addAll(ShipmentVisits.of(route).keySet());
            orders.removeIf(order -> start.routeWith(order)
                    .filter(other -> other.vehicleIndex() != index)
                    .isPresent());
        }
        Suggester suggester = new Suggester(draft.request());
        for (int shipment : orders) {
            if (draft.request().shipments().get(shipment).ignore() || commitments.isClosed(shipment)) {
                continue;
            }
            if (commitments.isFree(shipment)) {
                PlaceSearch search = suggester.search(draft, shipment, Wish.ANYWHERE);
                List<Trial> best = search.best(1);
                draft = best.isEmpty() ? draft.skipping(shipment) : search.applying(best.get(0));
            } else {
                draft = draft.skipping(shipment);
            }
        }
        return draft;
    }
}
