package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.GLOBAL_DURATION_COST_PER_HOUR;
import static dev.routebook.formats.json.Field.GLOBAL_END_TIME;
import static dev.routebook.formats.json.Field.GLOBAL_START_TIME;
import static dev.routebook.formats.json.Field.LABEL;
import static dev.routebook.formats.json.Field.MAX_ACTIVE_VEHICLES;
import static dev.routebook.formats.json.Field.MODEL;
import static dev.routebook.formats.json.Field.PRECEDENCE_RULES;
import static dev.routebook.formats.json.Field.SHIPMENTS;
import static dev.routebook.formats.json.Field.SHIPMENT_TYPE_INCOMPATIBILITIES;
import static dev.routebook.formats.json.Field.SHIPMENT_TYPE_REQUIREMENTS;
import static dev.routebook.formats.json.Field.TRANSITION_ATTRIBUTES;
import static dev.routebook.formats.json.Field.VEHICLES;

import dev.routebook.domain.request.PrecedenceRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TransitionAttributes;
import dev.routebook.domain.request.TypeIncompatibility;
import dev.routebook.domain.request.TypeRequirement;
import dev.routebook.domain.request.Vehicle;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** Reads an {@code OptimizeToursRequest}. Parts that no rule uses, such as matrices, are passed over. */
final class RequestReader {
    private static final Schema REQUEST = Schema.skipping(LABEL, MODEL);
    private static final Schema SHIPMENT_MODEL = Schema.skipping(
            SHIPMENTS,
            VEHICLES,
            MAX_ACTIVE_VEHICLES,
            GLOBAL_START_TIME,
            GLOBAL_END_TIME,
            GLOBAL_DURATION_COST_PER_HOUR,
            TRANSITION_ATTRIBUTES,
            SHIPMENT_TYPE_INCOMPATIBILITIES,
            SHIPMENT_TYPE_REQUIREMENTS,
            PRECEDENCE_RULES);

    private RequestReader() {}

    static Request request(Cursor in) {
        String label = "";
        Request model = null;
        Message request = in.open(REQUEST);
        while (request.next()) {
            switch (request.field()) {
                case LABEL -> label = in.string();
                case MODEL -> model = model(in);
                default -> throw request.unhandled();
            }
        }
        if (model == null) {
            throw in.refuse(
                    "The request has no \"model\". Send the whole OptimizeToursRequest, or the response alone.");
        }
        return labelled(model, label);
    }

    private static Request model(Cursor in) {
        List<Shipment> shipments = List.of();
        List<Vehicle> vehicles = List.of();
        Integer maxActive = null;
        Instant start = Request.DEFAULT_GLOBAL_START;
        Instant end = Request.DEFAULT_GLOBAL_END;
        double costPerHour = 0;
        List<TransitionAttributes> attributes = List.of();
        List<TypeIncompatibility> incompatibilities = List.of();
        List<TypeRequirement> requirements = List.of();
        List<PrecedenceRule> precedences = List.of();
        Message model = in.open(SHIPMENT_MODEL);
        while (model.next()) {
            switch (model.field()) {
                case SHIPMENTS -> shipments = in.list(Quota.Counted.SHIPMENTS, ShipmentReader::shipment);
                case VEHICLES -> vehicles = in.list(Quota.Counted.VEHICLES, VehicleReader::vehicle);
                case MAX_ACTIVE_VEHICLES -> maxActive = Scalars.int32(in);
                case GLOBAL_START_TIME -> start = Times.time(in);
                case GLOBAL_END_TIME -> end = Times.time(in);
                case GLOBAL_DURATION_COST_PER_HOUR -> costPerHour = Scalars.real(in);
                case TRANSITION_ATTRIBUTES -> attributes = in.list(RuleReader::transitionAttributes);
                case SHIPMENT_TYPE_INCOMPATIBILITIES -> incompatibilities = in.list(RuleReader::incompatibility);
                case SHIPMENT_TYPE_REQUIREMENTS -> requirements = in.list(RuleReader::requirement);
                case PRECEDENCE_RULES -> precedences = in.list(RuleReader::precedence);
                default -> throw model.unhandled();
            }
        }
        // A limit must be positive, so a zero is a printed default.
        Integer limit = Objects.equals(maxActive, 0) ? null : maxActive;
        return new Request(
                "",
                shipments,
                vehicles,
                limit,
                start,
                end,
                costPerHour,
                attributes,
                incompatibilities,
                requirements,
                precedences);
    }

    private static Request labelled(Request model, String label) {
        return new Request(
                label,
                model.shipments(),
                model.vehicles(),
                model.maxActiveVehicles(),
                model.globalStartTime(),
                model.globalEndTime(),
                model.globalDurationCostPerHour(),
                model.transitionAttributes(),
                model.typeIncompatibilities(),
                model.typeRequirements(),
                model.precedenceRules());
    }
}
