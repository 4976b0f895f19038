package dev.routebook.formats.json.request;

import dev.routebook.domain.request.RideLimit;
import dev.routebook.domain.request.Setup;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import dev.routebook.formats.json.response.FigureReader;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.schema.Times;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Reads a request's shipment. */
final class ShipmentReader {
    private ShipmentReader() {}

    static MessageReader<Shipment> shipment() {
        Schema shipment = Schema.skipping();
        var label = shipment.text("label");
        var pickups = shipment.choices("pickups", visitRequest());
        var deliveries = shipment.choices("deliveries", visitRequest());
        var demands = FleetRoutingReader.demands(shipment);
        var penalty = shipment.optional("penaltyCost", Scalars::real, 0.0);
        var allowed = shipment.list("allowedVehicleIndices", Scalars::int32);
        var costs = shipment.list("costsPerVehicle", Scalars::real);
        var costIndices = shipment.list("costsPerVehicleIndices", Scalars::int32);
        var timeLimit = shipment.duration("pickupToDeliveryTimeLimit");
        var type = shipment.text("shipmentType");
        var ignore = shipment.flag("ignore");
        var absoluteDetour = shipment.lenientOptional("pickupToDeliveryAbsoluteDetourLimit", Times::duration, null);
        var relativeDetour = shipment.lenientOptional("pickupToDeliveryRelativeDetourLimit", Scalars::real, 0.0);
        var priority = shipment.lenient("vroomPriority", Scalars::int32, 0);
        var displayName = shipment.lenient("displayName", Scalars::text, "");
        shipment.limits(
                "pickups",
                "deliveries",
                "loadDemands",
                "allowedVehicleIndices",
                "pickupToDeliveryTimeLimit",
                "pickupToDeliveryAbsoluteDetourLimit",
                "pickupToDeliveryRelativeDetourLimit",
                "shipmentType",
                "ignore");
        return shipment.into(read -> new Shipment(
                read.get(label),
                read.get(displayName),
                withoutCollecting(read.get(pickups), read),
                read.get(deliveries),
                demands.apply(read),
                read.get(penalty),
                read.get(allowed),
                read.get(costs),
                read.get(costIndices),
                rideLimit(new RideLimit(read.get(timeLimit), read.get(absoluteDetour), read.get(relativeDetour))),
                read.get(type),
                read.get(ignore),
                read.get(priority),
                read.takeUnknownFields(),
                0));
    }

    private static List<VisitRequest> withoutCollecting(List<VisitRequest> pickups, Message shipment) {
        if (pickups.stream().anyMatch(pickup -> !pickup.collects().isEmpty())
                && !shipment.cursor().budget().isTrusted()) {
            throw shipment.refuse("Only a delivery takes vroomCollects. A pickup collects its loadDemands.");
        }
        return pickups;
    }

    /** Most shipments have none, and so share it. */
    private static RideLimit rideLimit(RideLimit stated) {
        return stated.equals(RideLimit.NONE) ? RideLimit.NONE : stated;
    }

    private static MessageReader<VisitRequest> visitRequest() {
        Schema visit = Schema.annotatable();
        var label = visit.text("label");
        var arrival = LocationReader.place(visit, "arrival");
        var departure = LocationReader.lenientPlace(visit, "departure");
        var tags = visit.strings("tags");
        var windows = visit.choices("timeWindows", LimitReader.timeWindow());
        var duration = visit.field("duration", Times::duration, Duration.ZERO);
        var cost = visit.real("cost");
        var demands = FleetRoutingReader.demands(visit);
        var collects = visit.lenient("vroomCollects", FigureReader.loads(Schema.skipping()), Loads.NONE);
        var setup = visit.lenient("vroomSetup", Times::duration, Duration.ZERO);
        var setupByType = visit.lenient("vroomSetupPerType", in -> in.map(Times::duration), Map.<String, Duration>of());
        var types = visit.strings("visitTypes");
        var avoidsUTurns = visit.lenient("avoidUTurns", Scalars::bool, false);
        visit.limits("timeWindows", "duration", "loadDemands", "visitTypes");
        return visit.into(read -> {
            UnaryOperator<Site> approached =
                    site -> read.get(avoidsUTurns) && site.isNamed() ? site.avoidingUTurns() : site;
            Setup owed = new Setup(read.get(setup), read.get(setupByType));
            return new VisitRequest(
                    read.get(label),
                    approached.apply(arrival.apply(read)),
                    approached.apply(departure.apply(read)),
                    read.get(tags),
                    read.get(windows),
                    read.get(duration),
                    owed.isNone() ? Setup.NONE : owed,
                    read.get(cost),
                    demands.apply(read),
                    read.get(collects),
                    read.get(types));
        });
    }
}
