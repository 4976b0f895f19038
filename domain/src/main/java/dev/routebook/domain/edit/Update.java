package dev.routebook.domain.edit;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.travel.Stop;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Replaces a shipment of the request, for a new window, address or load. It keeps its place. */
public record Update(Reference shipment, NewShipment replacement) implements Operation {
    @Override
    public Draft applyTo(Draft draft) {
        int index = shipment.shipmentIn(draft);
        return replaced(draft, index).noting(Act.of(Act.Kind.CHANGED, index, draft.request()));
    }

    @Override
    public Concerns concerns() {
        return Concerns.of(shipment, null);
    }

    Draft replaced(Draft draft, int index) {
        Shipment model = replacement.model();
        Optional<Route> route = draft.routeWith(index).filter(it -> !draft.day().hasEnded(it.vehicleIndex()));
        draft.commitments().requireOpen(index);
        if (route.isEmpty() || model.ignore()) {
            draft.commitments().requireCancellable(index);
            // The solver's reasons for skipping it were about the old one.
            Draft updated = putInto(draft.without(index).notSkipping(index), index);
            // A driver who didn't know that it was cancelled may have served it.
            return model.ignore()
                    ? updated
                    : Settlement.of(updated.skipping(index), index, draft.day().vehiclesOf(index));
        }
        Draft updated = putInto(draft, index);
        ShipmentVisits its = requireNonNull(ShipmentVisits.of(route.get()).get(index));
        Shipment before = draft.request().shipments().get(index);
        if (its.hasPickup() == model.pickups().isEmpty()
                || before.deliveries().isEmpty() != model.deliveries().isEmpty()) {
            throw new WrongOperation(
                    "It would gain or lose a visit, and so can't keep its place. Unassign it first, or use patch to change only some fields.");
        }
        List<Visit> visits = route.get().visits().stream()
                .map(visit -> visit.shipmentIndex() == index ? renewed(visit, draft, updated) : visit)
                .toList();
        return updated.with(updated.routeFor(route.get().vehicleIndex(), visits));
    }

    private Draft putInto(Draft draft, int index) {
        Draft updated = replacement.putInto(draft, index);
        for (VisitKey stop : List.of(new VisitKey(index, true), new VisitKey(index, false))) {
            updated = moves(stop, draft) ? updated.forgettingLegsAt(stop) : updated;
        }
        return updated;
    }

    private boolean moves(VisitKey stop, Draft before) {
        return !sitesOf(before.request().shipments().get(stop.shipmentIndex()), stop)
                .equals(sitesOf(replacement.model(), stop));
    }

    private static List<Site> sitesOf(Shipment shipment, VisitKey stop) {
        return shipment.alternatives(stop.isPickup()).stream()
                .flatMap(asked -> Stream.of(asked.arrival(), asked.departure()))
                .toList();
    }

    private Visit renewed(Visit visit, Draft before, Draft updated) {
        Shipment model = replacement.model();
        int alternative =
                visit.visitRequestIndex() < model.alternatives(visit.isPickup()).size() ? visit.visitRequestIndex() : 0;
        // The solver's token stands for the old place.
        Extras extras = moves(VisitKey.of(visit), before)
                ? visit.extras().without("injectedSolutionLocationToken")
                : visit.extras();
        return updated.maker().visit(new Stop(visit.shipmentIndex(), visit.isPickup(), alternative), extras);
    }
}
