package dev.routebook.formats.json;

import static dev.routebook.formats.fixtures.Reading.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import dev.routebook.domain.finding.Code;
import dev.routebook.formats.fixtures.Checked;
import dev.routebook.formats.fixtures.Client;
import dev.routebook.formats.fixtures.Google;
import dev.routebook.formats.fixtures.ProtoField;
import dev.routebook.formats.upload.Upload;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Walks Google's descriptors, so that a new version of them fails here with whatever is new. */
class GooglesModelTest {
    /** What changes no model by itself. {@link RequestFieldsTest} has the use of each field of a request. The last lines are from versions after the one that the tests have. */
    private static final Set<String> CARRIED_ALONG = Set.of("""
            OptimizeToursRequest.parent OptimizeToursRequest.timeout OptimizeToursRequest.solving_mode
            OptimizeToursRequest.search_mode OptimizeToursRequest.injected_first_solution_routes
            OptimizeToursRequest.injected_solution_constraint OptimizeToursRequest.refresh_details_routes
            OptimizeToursRequest.interpret_injected_solutions_using_labels OptimizeToursRequest.consider_road_traffic
            OptimizeToursRequest.populate_polylines OptimizeToursRequest.populate_transition_polylines
            OptimizeToursRequest.allow_large_deadline_despite_interruption_risk
            OptimizeToursRequest.geodesic_meters_per_second
            OptimizeToursRequest.max_validation_errors

            Objective.type Objective.weight VisitRequest.avoid_u_turns Waypoint.vehicle_stopover
            OptimizeToursResponse.processed_request ShipmentRoute.vehicle_fullness Visit.visit_type
            AggregatedMetrics.performed_mandatory_shipment_count AggregatedMetrics.performed_shipment_penalty_cost_sum
            SkippedShipment.penalty_cost SkippedShipment.estimated_incompatible_vehicle_ratio
            Reason.example_vehicle_indices""".split("\\s+", -1));

    private static final List<ProtoField> FIELDS =
            ProtoField.all(field -> !isCarriedAlong(field)).toList();

    @Test
    void theWalkReachesTheWholeModel() {
        assertThat(FIELDS).map(ProtoField::name).contains("LatLng.longitude", "Interval.max", "FieldReference.key");
    }

    @Test
    void eachFieldIsEitherModelledOrListedAsCarriedAlong() {
        assertThat(FIELDS)
                .as("fields that are both, or neither")
                .filteredOn(field -> !field.name().equals("Vehicle.route_modifiers"))
                .filteredOn(field ->
                        modelOf(field, field.someValue()).equals(modelOf(field, null)) != isCarriedAlong(field))
                .isEmpty();
    }

    @Test
    void eachFieldIsKnownAndIsKept() {
        assertThat(FIELDS).allSatisfy(field -> {
            String json = Google.json(field.setTo(field.someValue()));
            Upload.OfPlan read = field.read(json);

            assertThat(Checked.findings(read).codes()).doesNotContain(Code.UNKNOWN_FIELD);
            if (field.isOfRequest()) {
                assertThat(Google.request(read.request().json().toString())).isEqualTo(Google.request(json));
            } else {
                assertThat(Google.response(written(read.plan()))).isEqualTo(Google.response(json));
            }
        });
    }

    @Test
    void eachValueOfAModelledEnumIsKnownByItsNumber() {
        assertThat(FIELDS)
                .filteredOn(field -> field.field().getType() == FieldDescriptor.Type.ENUM && !isCarriedAlong(field))
                .hasSizeGreaterThan(3)
                .allSatisfy(field -> {
                    for (EnumValueDescriptor value : field.field().getEnumType().getValues()) {
                        String byNumber = modelIn(field, field.read(Client.GO.save(field.setTo(value))));
                        assertThat(byNumber).isEqualTo(modelOf(field, value));
                        if (value.getNumber() != 0) {
                            assertThat(byNumber).contains(value.getName());
                        }
                    }
                });
    }

    private static boolean isCarriedAlong(ProtoField field) {
        return CARRIED_ALONG.contains(field.name());
    }

    private static String modelOf(ProtoField field, Object value) {
        return modelIn(field, field.read(Google.json(field.setTo(value))));
    }

    private static String modelIn(ProtoField field, Upload.OfPlan read) {
        return field.isOfRequest()
                ? read.request().model().toString()
                : new String(JsonWriter.MODEL_ONLY.toBytes(read.plan()), UTF_8);
    }
}
