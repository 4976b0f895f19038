package dev.routebook.formats.json.request;

import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.CostMatrices;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.schema.Times;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an {@code OptimizeToursRequest}. What only steers the solver's search is passed over. */
public final class RequestReader {
    public static final MessageReader<Shipment> SHIPMENT = ShipmentReader.shipment();
    public static final MessageReader<Vehicle> VEHICLE = VehicleReader.alone();
    public static final MessageReader<TimeWindow> TIME_WINDOW = LimitReader.timeWindow();
    public static final MessageReader<Request> REQUEST = request();

    /** A model, which lacks only what stands beside it. */
    private interface Model {
        Request with(
                String label, @Nullable Double geodesicSpeed, InjectedSolution injected, List<String> unknownFields);
    }

    private RequestReader() {}

    private static MessageReader<Request> request() {
        Schema request = Schema.annotatable();
        var label = request.text("label");
        var model = request.optional("model", model());
        var geodesicSpeed = TravelReader.geodesicSpeed(request);
        var injected = InjectedSolutionReader.declare(request);
        request.unread(
                "parent",
                "timeout",
                "solvingMode",
                "searchMode",
                "injectedFirstSolutionRoutes",
                "refreshDetailsRoutes",
                "considerRoadTraffic",
                "populatePolylines",
                "populateTransitionPolylines",
                "allowLargeDeadlineDespiteInterruptionRisk",
                "maxValidationErrors",
                "populateTravelStepPolylines",
                "maxInterpolationDistanceMeters");
        return request.into(read -> {
            Model stated = read.get(model);
            if (stated == null) {
                throw read.refuse(
                        "The request has no \"model\". Send the whole OptimizeToursRequest, or the response alone.");
            }
            return stated.with(
                    read.get(label),
                    geodesicSpeed.apply(read).orElse(null),
                    injected.apply(read),
                    read.takeUnknownFields());
        });
    }

    private static MessageReader<Model> model() {
        Schema model = Schema.skipping();
        var shipments = model.list("shipments", ReadBudget.Counted.SHIPMENTS, SHIPMENT);
        var vehicles = model.list("vehicles", ReadBudget.Counted.VEHICLES, VehicleReader.listed());
        MessageReader<BreakRule> breakRule = BreakRuleReader.breakRule();
        var breakRules = model.lenient("breakRules", in -> in.list(null, breakRule), List.<BreakRule>of());
        var maxActive = model.int32("maxActiveVehicles");
        var start = model.field("globalStartTime", Times::time, Request.DEFAULT_GLOBAL_START);
        var end = model.field("globalEndTime", Times::time, Request.DEFAULT_GLOBAL_END);
        var costPerHour = model.real("globalDurationCostPerHour");
        var attributes = model.list("transitionAttributes", RuleReader.transitionAttributes());
        var incompatibilities = model.list("shipmentTypeIncompatibilities", RuleReader.incompatibility());
        var requirements = model.list("shipmentTypeRequirements", RuleReader.requirement());
        var precedences = model.list("precedenceRules", RuleReader.precedence());
        var hasObjectives = model.field("objectives", RequestReader::hasObjectives, false);
        var travel = TravelReader.matrices(model);
        var costMatrices = model.lenient("vroomCosts", TravelReader.costMatrices(), CostMatrices.NONE);
        model.limits(
                "shipments",
                "vehicles",
                "maxActiveVehicles",
                "globalStartTime",
                "globalEndTime",
                "transitionAttributes",
                "shipmentTypeIncompatibilities",
                "shipmentTypeRequirements",
                "precedenceRules",
                "durationDistanceMatrices",
                "durationDistanceMatrixSrcTags",
                "durationDistanceMatrixDstTags");
        return model.into(read -> {
            List<Vehicle> fleet = read.get(vehicles).stream()
                    .map(listed -> listed.among(read.get(breakRules), read))
                    .toList();
            return (label, geodesicSpeed, injected, unknownFields) -> new Request(
                    label,
                    read.get(shipments),
                    fleet, // A limit must be positive, so a zero is a printed default.
                    read.get(maxActive) == 0 ? null : read.get(maxActive),
                    read.get(start),
                    read.get(end),
                    read.get(costPerHour),
                    read.get(attributes),
                    read.get(incompatibilities),
                    read.get(requirements),
                    read.get(precedences),
                    read.get(hasObjectives),
                    travel.apply(read, geodesicSpeed),
                    read.get(costMatrices),
                    injected.frozenIn(read.get(shipments), fleet),
                    unknownFields);
        });
    }

    /** Whichever they are, they replace the model's prices with ones that the request doesn't show. */
    private static boolean hasObjectives(Cursor in) {
        List<Opaque> objectives = in.leniently(list -> list.list(null, Cursor::opaque));
        return objectives != null && !objectives.isEmpty();
    }
}
