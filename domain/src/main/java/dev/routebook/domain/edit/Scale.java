package dev.routebook.domain.edit;

import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Opaque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Supposes that every open visit, and every open leg, takes so many times as long. It is for a dry run alone. */
public record Scale(double visits, double travel) implements Operation {
    private static final double LEAST = 0.1;
    private static final double MOST = 10;

    /** Nothing of a dry run is stored. */
    private static final Opaque UNWRITTEN = new Opaque(new byte[0]);

    @Override
    public Draft applyTo(Draft start) {
        if (Math.min(visits, travel) < LEAST || Math.max(visits, travel) > MOST) {
            throw new WrongOperation("visits and travel are factors between 0.1 and 10, such as 1.3 for 30% longer.");
        }
        Request request = start.request();
        List<Amendment> amendments = new ArrayList<>();
        for (int i = 0; i < request.shipments().size(); i++) {
            Shipment order = request.shipments().get(i);
            amendments.add(
                    new Amendment.Reshape(i, order.withVisits(slowed(order.pickups()), slowed(order.deliveries()))));
        }
        for (int i = 0; i < request.vehicles().size(); i++) {
            amendments.add(new Amendment.PutVehicle(i, request.vehicles().get(i).slowed(visits, travel), UNWRITTEN));
        }
        return start.amended(amendments)
                .retimed(IntStream.range(0, request.vehicles().size()));
    }

    @Override
    public Concerns concerns() {
        return Concerns.of(null, null);
    }

    private List<VisitRequest> slowed(List<VisitRequest> stops) {
        return stops.stream().map(stop -> stop.slowed(visits)).toList();
    }
}
