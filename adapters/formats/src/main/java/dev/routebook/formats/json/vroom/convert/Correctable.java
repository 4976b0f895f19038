package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.learning.AskedVehicle;
import dev.routebook.domain.learning.AskedVisit;
import dev.routebook.domain.learning.Place;
import dev.routebook.domain.learning.VisitKind;
import dev.routebook.domain.request.RoadProfile;
import dev.routebook.domain.request.Site;
import dev.routebook.formats.json.vroom.Key;
import dev.routebook.formats.json.vroom.Spot;
import dev.routebook.formats.json.vroom.VroomInput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What VROOM's input asks, in the terms that its converted request would have. Each key is a JSON Pointer into it. */
public final class Correctable {
    private Correctable() {}

    /** A task with times for types of vehicle has no one duration to correct. */
    public static Map<String, AskedVisit> visitsOf(VroomInput input) {
        MatrixTags tags = new MatrixTags(input);
        Map<String, AskedVisit> visits = new LinkedHashMap<>();
        for (AskedOrders.Order order : new AskedOrders(input, List.of()).all()) {
            order.stops()
                    .filter(stop -> stop.task().service().byType().isEmpty())
                    .forEach(stop -> {
                        int entry = order.lineage().entry();
                        Key.Kind kind = stop.key().kind();
                        Spot spot = stop.task().spot();
                        visits.put(
                                kind == Key.Kind.JOB ? "/jobs/" + entry : "/shipments/" + entry + "/" + kind.spelled(),
                                new AskedVisit(
                                        Place.of(Site.at(spot.position()), tags.of(spot)),
                                        VisitKind.of(stop.equals(order.pickup()), Set.of()),
                                        stop.task().service().usual()));
                    });
        }
        return visits;
    }

    public static Map<String, AskedVehicle> vehiclesOf(VroomInput input) {
        Map<String, AskedVehicle> vehicles = new LinkedHashMap<>();
        for (VroomInput.Van van : input.vans()) {
            vehicles.put(
                    "/vehicles/" + vehicles.size(),
                    AskedVehicle.of(van.label(), RoadProfile.named(van.profile()), VehicleConverter.multipleOf(van)));
        }
        return vehicles;
    }
}
