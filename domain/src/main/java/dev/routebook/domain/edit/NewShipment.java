package dev.routebook.domain.edit;

import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Opaque;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** A shipment as it was sent: the model of it, and the whole. */
public record NewShipment(Shipment model, Opaque json) {
    /** Makes it the request's shipment of that index. */
    Draft putInto(Draft draft, int index) {
        requireSound(model, draft);
        Request request = draft.request();
        int addedIn = request.hasShipment(index)
                ? request.shipments().get(index).addedIn()
                : draft.records().nextRevision();
        return draft.amended(new Amendment.PutShipment(index, model.asAddedIn(addedIn), json));
    }

    static void requireSound(Shipment model, Draft draft) {
        if (model.pickups().isEmpty() && model.deliveries().isEmpty()) {
            throw new WrongOperation("The shipment has neither pickups nor deliveries.");
        }
        for (boolean isPickup : List.of(true, false)) {
            for (VisitRequest visit : model.alternatives(isPickup)) {
                if (visit.duration().isNegative()
                        || visit.setup().usual().isNegative()
                        || visit.setup().byVehicleType().values().stream().anyMatch(Duration::isNegative)
                        || hasNegative(visit.loadDemands())
                        || hasNegative(visit.collects())
                        || hasNegative(model.loadDemands())
                        || visit.cost() < 0) {
                    throw new WrongOperation("The shipment has a negative duration, demand or cost.");
                }
                if (draft.request().hardWindows(visit.timeWindows()).windows().stream()
                        .anyMatch(window -> window.end().isBefore(window.start()))) {
                    throw new WrongOperation(
                            "The shipment has a time window that closes before it opens, or lies outside the request's global times. Give it other timeWindows.");
                }
            }
        }
        model.allowedVehicleIndices().forEach(vehicle -> new Reference.Index(vehicle).vehicleIn(draft.request()));
    }

    private static boolean hasNegative(Loads loads) {
        return IntStream.range(0, loads.size()).anyMatch(i -> loads.amountAt(i) < 0);
    }
}
