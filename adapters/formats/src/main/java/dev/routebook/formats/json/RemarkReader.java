package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.CODE;
import static dev.routebook.formats.json.Field.DISPLAY_NAME;
import static dev.routebook.formats.json.Field.ERROR_MESSAGE;
import static dev.routebook.formats.json.Field.EXAMPLE_EXCEEDED_CAPACITY_TYPE;
import static dev.routebook.formats.json.Field.EXAMPLE_VEHICLE_INDEX;
import static dev.routebook.formats.json.Field.FIELDS;
import static dev.routebook.formats.json.Field.INDEX;
import static dev.routebook.formats.json.Field.KEY;
import static dev.routebook.formats.json.Field.LABEL;
import static dev.routebook.formats.json.Field.NAME;
import static dev.routebook.formats.json.Field.OFFENDING_VALUES;
import static dev.routebook.formats.json.Field.REASONS;
import static dev.routebook.formats.json.Field.SUB_FIELD;

import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.ValidationError;
import java.util.List;

/** Reads what the solver says beside its routes: skipped shipments and validation errors. */
final class RemarkReader {
    private static final Schema SKIPPED = Schema.keeping(INDEX, LABEL, REASONS)
            .lasting("penaltyCost", "estimatedIncompatibleVehicleRatio", "exampleVehicleIndices");
    private static final Schema REASON = Schema.keeping(CODE, EXAMPLE_VEHICLE_INDEX, EXAMPLE_EXCEEDED_CAPACITY_TYPE)
            .lasting("exampleVehicleIndices");
    private static final Schema ERROR = Schema.keeping(CODE, DISPLAY_NAME, FIELDS, ERROR_MESSAGE, OFFENDING_VALUES);
    private static final Schema REFERENCE = Schema.keeping(NAME, INDEX, KEY, SUB_FIELD);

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

    private RemarkReader() {}

    static SkippedShipment skipped(Cursor in) {
        int index = 0;
        String label = "";
        List<SkippedShipment.Reason> reasons = List.of();
        Message skipped = in.open(SKIPPED);
        while (skipped.next()) {
            switch (skipped.field()) {
                case INDEX -> index = Scalars.int32(in);
                case LABEL -> label = in.string();
                case REASONS -> reasons = in.list(RemarkReader::reason);
                default -> throw skipped.unhandled();
            }
        }
        return new SkippedShipment(index, label, reasons, skipped.extras());
    }

    static ValidationError validationError(Cursor in) {
        int code = 0;
        String name = "";
        List<ValidationError.FieldReference> fields = List.of();
        String message = "";
        String values = "";
        Message error = in.open(ERROR);
        while (error.next()) {
            switch (error.field()) {
                case CODE -> code = Scalars.int32(in);
                case DISPLAY_NAME -> name = in.string();
                case FIELDS -> fields = in.list(RemarkReader::reference);
                case ERROR_MESSAGE -> message = in.string();
                case OFFENDING_VALUES -> values = in.string();
                default -> throw error.unhandled();
            }
        }
        return new ValidationError(code, name, fields, message, values, error.extras());
    }

    private static SkippedShipment.Reason reason(Cursor in) {
        String code = "";
        Integer vehicle = null;
        String loadType = "";
        Message reason = in.open(REASON);
        while (reason.next()) {
            switch (reason.field()) {
                case CODE -> code = reasonCode(in.string());
                case EXAMPLE_VEHICLE_INDEX -> vehicle = Scalars.int32(in);
                case EXAMPLE_EXCEEDED_CAPACITY_TYPE -> loadType = in.string();
                default -> throw reason.unhandled();
            }
        }
        return new SkippedShipment.Reason(code, vehicle, loadType, reason.extras());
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

    private static ValidationError.FieldReference reference(Cursor in) {
        String name = "";
        Integer index = null;
        String key = null;
        ValidationError.FieldReference subField = null;
        Message reference = in.open(REFERENCE);
        while (reference.next()) {
            switch (reference.field()) {
                case NAME -> name = in.string();
                case INDEX -> index = Scalars.int32(in);
                case KEY -> key = in.string();
                case SUB_FIELD -> subField = reference(in);
                default -> throw reference.unhandled();
            }
        }
        return new ValidationError.FieldReference(name, index, key, subField, reference.extras());
    }
}
