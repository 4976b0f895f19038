package dev.routebook.formats.json.response;

import static java.util.Map.entry;

import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.ValidationError;
import dev.routebook.domain.route.Extra;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads what the solver says beside its routes: skipped shipments and validation errors. */
final class RemarkReader {
    private static final Map<Integer, String> REASON_CODES = Map.ofEntries(
            entry(0, "CODE_UNSPECIFIED"),
            entry(1, "NO_VEHICLE"),
            entry(2, "DEMAND_EXCEEDS_VEHICLE_CAPACITY"),
            entry(3, "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_DISTANCE_LIMIT"),
            entry(4, "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_DURATION_LIMIT"),
            entry(5, "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_TRAVEL_DURATION_LIMIT"),
            entry(6, "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_TIME_WINDOWS"),
            entry(7, "VEHICLE_NOT_ALLOWED"),
            entry(8, "VEHICLE_IGNORED"),
            entry(9, "SHIPMENT_IGNORED"),
            entry(10, "SKIPPED_IN_INJECTED_SOLUTION_CONSTRAINT"),
            entry(11, "VEHICLE_ROUTE_IS_FULLY_SEQUENCE_CONSTRAINED"),
            entry(13, "ZERO_PENALTY_COST"));

    private static final MessageReader<ValidationError.FieldReference> REFERENCE = reference();

    private RemarkReader() {}

    static MessageReader<SkippedShipment> skipped() {
        Schema skipped = Schema.keeping();
        var index = skipped.int32("index");
        var label = skipped.text("label");
        var reasons = skipped.list("reasons", reason());
        skipped.carried("penaltyCost", FigureReader::anyReal, 0.0);
        skipped.carried("estimatedIncompatibleVehicleRatio", FigureReader::anyReal, 0.0);
        skipped.lasting("exampleVehicleIndices");
        return skipped.into(
                read -> new SkippedShipment(read.get(index), read.get(label), read.get(reasons), read.extras()));
    }

    static MessageReader<ValidationError> validationError() {
        Schema error = Schema.keeping();
        var code = error.int32("code");
        var name = error.text("displayName");
        var fields = error.list("fields", REFERENCE);
        var message = error.text("errorMessage");
        var values = error.text("offendingValues");
        return error.into(read -> new ValidationError(
                read.get(code), read.get(name), read.get(fields), read.get(message), read.get(values), read.extras()));
    }

    private static MessageReader<SkippedShipment.Reason> reason() {
        Schema reason = Schema.keeping();
        var code = reason.field("code", in -> reasonCode(Scalars.enumText(in)), "");
        var vehicle = reason.optional("exampleVehicleIndex", Scalars::int32, 0);
        var loadType = reason.text("exampleExceededCapacityType");
        reason.carriedAsJson("exampleVehicleIndices", Extra.Kind.LASTING, RemarkReader::indices);
        return reason.into(read ->
                new SkippedShipment.Reason(read.get(code), read.get(vehicle), read.get(loadType), read.extras()));
    }

    private static String indices(Cursor in) {
        return in.list(null, Scalars::int32).stream().map(String::valueOf).collect(Collectors.joining(",", "[", "]"));
    }

    /** Google adds codes, so one that isn't known is kept. */
    private static String reasonCode(String given) {
        for (Map.Entry<Integer, String> code : REASON_CODES.entrySet()) {
            if (Scalars.names(given, code.getKey(), code.getValue())) {
                return code.getKey() == 0 ? "" : code.getValue();
            }
        }
        return given;
    }

    private static MessageReader<ValidationError.FieldReference> reference() {
        Schema reference = Schema.keeping();
        var name = reference.text("name");
        var index = reference.optional("index", Scalars::int32, 0);
        var key = reference.optional("key", Cursor::string, "");
        reference.oneof("indexOrKey", Map.of(2, index, 4, key));
        var subField = reference.optional("subField", in -> REFERENCE.apply(in));
        return reference.into(read -> new ValidationError.FieldReference(
                read.get(name), read.get(index), read.get(key), read.get(subField), read.extras()));
    }
}
