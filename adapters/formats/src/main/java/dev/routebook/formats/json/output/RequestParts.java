package dev.routebook.formats.json.output;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.TravelMode;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import dev.routebook.formats.json.schema.FieldNames;
import java.util.Locale;

/** Spells a request's shipments and vehicles. */
final class RequestParts {
    private RequestParts() {}

    static Tree shipment(Shipment it) {
        return new Tree()
                .put("label", it.label())
                .put("displayName", it.displayName())
                .put("ignore", it.ignore())
                .list("pickups", it.pickups(), RequestParts::visit)
                .list("deliveries", it.deliveries(), RequestParts::visit)
                .put("loadDemands", loads(it.loadDemands()))
                .stated("penaltyCost", it.penaltyCost())
                .put("allowedVehicleIndices", it.allowedVehicleIndices())
                .put("costsPerVehicle", it.costsPerVehicle())
                .put("costsPerVehicleIndices", it.costsPerVehicleIndices())
                .stated("pickupToDeliveryTimeLimit", it.rideLimit().max())
                .stated("pickupToDeliveryAbsoluteDetourLimit", it.rideLimit().absoluteDetour())
                .stated("pickupToDeliveryRelativeDetourLimit", it.rideLimit().relativeDetour())
                .put("shipmentType", it.shipmentType())
                .put("vroomPriority", it.priority());
    }

    static Tree vehicle(Vehicle it) {
        Tree vehicle = new Tree()
                .put("label", it.label())
                .put("displayName", it.displayName())
                .put("ignore", it.ignore());
        terminal(vehicle, "start", it.start());
        terminal(vehicle, "end", it.end());
        Tree modifiers = new Tree();
        it.profile().avoided().stream()
                .sorted()
                .forEach(what -> modifiers.put(
                        FieldNames.camelCase("avoid_" + what.name().toLowerCase(Locale.ROOT)), true));
        return vehicle.put("travelMode", it.profile().mode() == TravelMode.WALKING ? TravelMode.WALKING : null)
                .put("routeModifiers", modifiers)
                .put("vroomProfile", it.profile().name())
                .put("vroomType", it.type())
                .put("travelDurationMultiple", it.travelDurationMultiple() == 1 ? 0 : it.travelDurationMultiple())
                .put(
                        "unloadingPolicy",
                        it.unloadingPolicy() == Vehicle.UnloadingPolicy.UNLOADING_POLICY_UNSPECIFIED
                                ? null
                                : it.unloadingPolicy())
                .map("loadLimits", it.loadLimits(), RequestLimits::load)
                .put("fixedCost", it.rates().fixedCost())
                .put("costPerHour", it.rates().costPerHour())
                .put("costPerTraveledHour", it.rates().costPerTraveledHour())
                .put("costPerKilometer", it.rates().costPerKilometer())
                .put("vroomCostPerTaskHour", it.rates().costPerTaskHour())
                .put("usedIfRouteIsEmpty", it.usedIfRouteIsEmpty())
                .put("routeDurationLimit", RequestLimits.duration(it.routeDurationLimit()))
                .put("travelDurationLimit", RequestLimits.duration(it.travelDurationLimit()))
                .put("routeDistanceLimit", RequestLimits.distance(it.routeDistanceLimit()))
                .stated("vroomMaxTasks", it.maxTasks())
                .map("extraVisitDurationForVisitType", it.extraVisitDurationForVisitType(), extra -> extra)
                .put("breakRule", RequestLimits.breaks(it.breakRule()));
    }

    static Tree loads(Loads loads) {
        Tree byType = new Tree();
        loads.toMap().forEach((type, amount) -> byType.stated(type, new Tree().put("amount", amount)));
        return byType;
    }

    private static Tree visit(VisitRequest it) {
        Tree visit = new Tree().put("label", it.label());
        place(visit, "arrival", it.arrival());
        place(visit, "departure", it.statedDeparture());
        return visit.put("avoidUTurns", it.arrival().approach().avoidUTurns())
                .put("tags", it.tags())
                .list("timeWindows", it.timeWindows(), RequestLimits::window)
                .put("duration", it.duration())
                .put("vroomSetup", it.setup().usual())
                .map("vroomSetupPerType", it.setup().byVehicleType(), time -> time)
                .put("cost", it.cost())
                .put("loadDemands", loads(it.loadDemands()))
                .put("vroomCollects", loads(it.collects()))
                .put("visitTypes", it.visitTypes());
    }

    private static void terminal(Tree vehicle, String which, Vehicle.Terminal it) {
        place(vehicle, which, it.site());
        vehicle.put(which + "Tags", it.tags()).list(which + "TimeWindows", it.timeWindows(), RequestLimits::window);
    }

    /** A bare position, unless there is more to say of the place. */
    private static void place(Tree owner, String role, Site site) {
        LatLng position = site.position();
        Site.Approach approach = site.approach();
        Tree waypoint =
                new Tree().put("sideOfRoad", approach.sideOfRoad()).put("vehicleStopover", approach.vehicleStopover());
        if (position != null) {
            Tree latLng = new Tree().stated("latitude", position.latitude()).stated("longitude", position.longitude());
            if (waypoint.isEmpty() && approach.heading() == null) {
                owner.put(role + "Location", latLng);
            } else {
                owner.put(
                        role + "Waypoint",
                        waypoint.put(
                                "location",
                                new Tree().stated("heading", approach.heading()).put("latLng", latLng)));
            }
        } else if (site.isNamed()) {
            owner.put(role + "Waypoint", waypoint.put("placeId", site.placeId()));
        }
    }
}
