package dev.routebook.formats.json.response;

import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.ValidationError;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.List;

/** Reads what the solver says beside its routes: skipped shipments and validation errors. */
final class RemarkReader {
    /** By Google's numbers. */
    private static final List<String> REASON_CODES = List.of(
            "CODE_UNSPECIFIED",
            "NO_VEHICLE",
            "DEMAND_EXCEEDS_VEHICLE_CAPACITY",
            "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_DISTANCE_LIMIT",
            "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_DURATION_LIMIT",
            "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_TRAVEL_DURATION_LIMIT",
            "CANNOT_BE_PERFORMED_WITHIN_VEHICLE_TIME_WINDOWS",
            "VEHICLE_NOT_ALLOWED");

    private static final MessageReader<ValidationError.FieldReference> REFERENCE = reference();

    private RemarkReader() {}

    static MessageReader<SkippedShipment> skipped() {
        Schema skipped = Schema.keeping();
        var index = skipped.int32("index");
        var label = skipped.text("label");
        var reasons = skipped.list("reasons", reason());
        skipped.lasting("penaltyCost", "estimatedIncompatibleVehicleRatio", "exampleVehicleIndices");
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
        var code = reason.field("code", in -> reasonCode(in.string()), "");
        var vehicle = reason.optional("exampleVehicleIndex", Scalars::int32);
        var loadType = reason.text("exampleExceededCapacityType");
        reason.lasting("exampleVehicleIndices");
        return reason.into(read ->
                new SkippedShipment.Reason(read.get(code), read.get(vehicle), read.get(loadType), read.extras()));
    }

    /** Google adds codes, so one that isn't known is kept. */
    private static String reasonCode(String given) {
        for (int i = 0; i < REASON_CODES.size(); i++) {
            if (given.equals(Integer.toString(i)) || given.equalsIgnoreCase(REASON_CODES.get(i))) {
                return i == 0 ? "" : REASON_CODES.get(i);
            }
        }
        return given;
    }

    private static MessageReader<ValidationError.FieldReference> reference() {
        Schema reference = Schema.keeping();
        var name = reference.text("name");
        var index = reference.optional("index", Scalars::int32);
        var key = reference.optional("key", Cursor::string);
        var subField = reference.optional("subField", in -> REFERENCE.apply(in));
        return reference.into(read -> new ValidationError.FieldReference(
                read.get(name), read.get(index), read.get(key), read.get(subField), read.extras()));
    }
}
