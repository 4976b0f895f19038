package dev.routebook.domain.edit;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.travel.Stop;
import java.util.List;
import java.util.Optional;

/** Replaces a shipment of the request, for a new window, address or load. It keeps its place. */
public record Update(Reference shipment, NewShipment replacement) implements Operation {
    @Override
    public Draft applyTo(Draft draft) {
        int index = shipment.shipmentIn(draft.request());
        Shipment model = replacement.model();
        Optional<Route> route = draft.routeWith(index);
        draft.commitments().requireOpen(index, draft.request());
        if (route.isEmpty() || model.ignore()) {
            draft.commitments().requireCancellable(index, draft.request());
            // The solver's reasons for skipping it were about the old one.
            Draft updated = replacement.putInto(draft.without(index).notSkipping(index), index);
            return model.ignore() ? updated : updated.skipping(index);
        }
        Draft updated = replacement.putInto(draft, index);
        ShipmentVisits its = requireNonNull(ShipmentVisits.of(route.get()).get(index));
        if (its.hasPickup() == model.pickups().isEmpty()
                || its.hasDelivery() == model.deliveries().isEmpty()) {
            throw new WrongOperation("It would gain or lose a visit, and so can't keep its place. Unassign it first.");
        }
        List<Visit> visits = route.get().visits().stream()
                .map(visit -> visit.shipmentIndex() == index ? renewed(visit, model, updated) : visit)
                .toList();
        return updated.with(updated.routeFor(route.get().vehicleIndex(), visits));
    }

    private static Visit renewed(Visit visit, Shipment model, Draft draft) {
        int alternative =
                visit.visitRequestIndex() < model.alternatives(visit.isPickup()).size() ? visit.visitRequestIndex() : 0;
        return draft.maker().visit(new Stop(visit.shipmentIndex(), visit.isPickup(), alternative), visit.extras());
    }
}
