package dev.routebook.formats.json;

import static dev.routebook.formats.fixtures.Reading.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.maps.routeoptimization.v1.OptimizeToursRequest;
import com.google.maps.routeoptimization.v1.ShipmentModel;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Scheduling;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Driving;
import dev.routebook.domain.fixtures.Replanning;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.replan.Meanwhile;
import dev.routebook.domain.replan.Merge;
import dev.routebook.domain.replan.RemainingRequest;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.formats.fixtures.Client;
import dev.routebook.formats.fixtures.Google;
import dev.routebook.formats.fixtures.ProtoField;
import dev.routebook.formats.fixtures.Reading;
import dev.routebook.formats.fixtures.Samples;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.output.RequestWriter;
import dev.routebook.formats.json.request.Carried;
import dev.routebook.formats.solvers.GooglesRules;
import dev.routebook.formats.upload.Upload;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReplanRequestTest {

    private static final String RULES_OF_EVERY_KIND = json("""
            {'considerRoadTraffic': true, 'injectedFirstSolutionRoutes': [{}], 'model': {
              'globalStartTime': '2025-03-03T06:00:00Z', 'globalEndTime': '2025-03-03T20:00:00Z', 'maxActiveVehicles': 2,
              'durationDistanceMatrixSrcTags': ['depot', 'a', 'b'], 'durationDistanceMatrixDstTags': ['depot', 'a', 'b'],
              'durationDistanceMatrices': [{'vehicleStartTag': 'depot', 'rows': [
                {'durations': ['0s', '600s', '600s'], 'meters': [0, 1000, 1000]},
                {'durations': ['600s', '0s', '600s'], 'meters': [1000, 0, 1000]},
                {'durations': ['600s', '600s', '0s'], 'meters': [1000, 1000, 0]}]}],
              'shipments': [
                {'label': 'Failed', 'deliveries': [{'tags': ['a'], 'duration': '600s'}], 'loadDemands': {'kg': {'amount': 30}}},
                {'label': 'Aboard', 'displayName': 'Kept', 'penaltyCost': 5, 'loadDemands': {'kg': {'amount': 10}},
                 'pickups': [{'tags': ['a'], 'duration': '600s'}], 'deliveries': [{'tags': ['b']}],
                 'pickupToDeliveryTimeLimit': '7200s', 'pickupToDeliveryAbsoluteDetourLimit': '5400s'},
                {'label': 'Overdue', 'deliveries': [{'tags': ['b'], 'timeWindows': [
                  {'endTime': '2025-03-03T07:00:00Z'}, {'startTime': '2025-03-03T08:00:00Z', 'endTime': '2025-03-03T08:45:00Z'}]}]},
                {'label': 'Skipped by the solver', 'penaltyCost': 9, 'pickups': [{'tags': ['b']}]}],
              'precedenceRules': [{'firstIndex': 1, 'secondIndex': 3, 'offsetDuration': '10800s'}],
              'shipmentTypeRequirements': [{'requiredShipmentTypeAlternatives': ['x'], 'dependentShipmentTypes': ['y'], 'requirementMode': 1}],
              'vehicles': [
                {'startTags': ['depot'], 'endTags': ['depot'], 'fixedCost': 50, 'unloadingPolicy': 'LAST_IN_FIRST_OUT',
                 'startTimeWindows': [{'startTime': '2025-03-03T08:00:00Z', 'endTime': '2025-03-03T08:00:00Z'}],
                 'endTimeWindows': [{'endTime': '2025-03-03T09:10:00Z'}],
                 'loadLimits': {'kg': {'maxLoad': 100, 'softMaxLoad': 20, 'costPerUnitAboveSoftMax': 1, 'startLoadInterval': {'max': 90}}},
                 'routeDurationLimit': {'maxDuration': '36000s', 'softMaxDuration': '1800s', 'costPerHourAfterSoftMax': 2},
                 'routeDistanceLimit': {'maxMeters': 9000},
                 'breakRule': {'breakRequests': [{'earliestStartTime': '2025-03-03T07:00:00Z', 'latestStartTime': '2025-03-03T07:00:00Z', 'minDuration': '600s'}]}},
                {'startTags': ['depot'], 'endTags': ['depot'], 'startTimeWindows': [{'endTime': '2025-03-03T08:30:00Z'}]}]}}""");

    private static final String ORDER = json(
            "{'routes': [{'visits': [{}, {'shipmentIndex': 1, 'isPickup': true}, {'shipmentIndex': 2}, {'shipmentIndex': 1}]}]}");

    static List<Samples.Sample> withRequests() {
        return Samples.corpus().stream().filter(Samples.Sample::hasRequest).toList();
    }

    @Test
    void whatHasHappenedIsLeftOutAndEveryIndexStays() {
        SolvedPlan order = read(RULES_OF_EVERY_KIND, ORDER);
        SolvedPlan solved = new SolvedPlan(
                Scheduling.of(order.plan(), order.request(), Drafts.estimator(order), Allowance.UNLIMITED),
                order.request());
        Instant at = Instant.parse("2025-03-03T08:59:59.2Z");
        List<DriverReport> reports = List.of(
                Driving.failed(new VisitKey(0, false), Instant.parse("2025-03-03T08:20:00Z")),
                Driving.report(
                        DriverReport.Kind.ARRIVED, Instant.parse("2025-03-03T08:30:00Z"), new VisitKey(1, true)));

        ReplanRequest replan = replan(
                solved,
                RULES_OF_EVERY_KIND,
                Driving.draft(solved, Drafts.estimator(solved), Map.of(0, reports), at),
                at);

        OptimizeToursRequest request = strictly(replan);
        assertThat(GooglesRules.brokenBy(request)).isEmpty();
        assertThat(request.getConsiderRoadTraffic()).isTrue();
        assertThat(request.getModel().getDurationDistanceMatrices(0).getRowsList())
                .isEqualTo(Google.request(RULES_OF_EVERY_KIND)
                        .getModel()
                        .getDurationDistanceMatrices(0)
                        .getRowsList());
        assertThat(request.getModel().getShipmentsList().subList(1, 4))
                .isEqualTo(part("""
                'shipments': [
                  {'label': 'Aboard', 'displayName': 'Kept', 'allowedVehicleIndices': [0], 'loadDemands': {'kg': {'amount': 10}},
                   'deliveries': [{'tags': ['b'], 'timeWindows': [{'startTime': '2025-03-03T06:00:00Z', 'endTime': '2025-03-03T10:10:00Z'}]}]},
                  {'label': 'Overdue', 'deliveries': [{'tags': ['b'], 'timeWindows': [
                    {'startTime': '2025-03-03T06:00:00Z', 'endTime': '2025-03-03T20:00:00Z',
                     'softEndTime': '2025-03-03T08:45:00Z', 'costPerHourAfterSoftEndTime': 1000}]}]},
                  {'label': 'Skipped by the solver', 'penaltyCost': 9,
                   'pickups': [{'tags': ['b'], 'timeWindows': [{'startTime': '2025-03-03T11:30:00Z', 'endTime': '2025-03-03T20:00:00Z'}]}]}]""").getShipmentsList());
        assertThat(request.getModel().getShipments(0).getIgnore()).isTrue();
        assertThat(request.getModel().getVehiclesList()).isEqualTo(part("""
                'vehicles': [
                  {'startTags': ['a', 'vehicles from depot'], 'endTags': ['depot'], 'usedIfRouteIsEmpty': true, 'unloadingPolicy': 'LAST_IN_FIRST_OUT',
                   'startTimeWindows': [{'startTime': '2025-03-03T09:00:00Z', 'endTime': '2025-03-03T09:00:00Z'}],
                   'endTimeWindows': [{'startTime': '2025-03-03T06:00:00Z', 'endTime': '2025-03-03T20:00:00Z',
                                       'softEndTime': '2025-03-03T09:10:00Z', 'costPerHourAfterSoftEndTime': 1000}],
                   'loadLimits': {'kg': {'maxLoad': 70, 'softMaxLoad': 1, 'costPerUnitAboveSoftMax': 1}},
                   'routeDurationLimit': {'maxDuration': '32400s', 'softMaxDuration': '0s', 'costPerHourAfterSoftMax': 2},
                   'routeDistanceLimit': {'maxMeters': 8000}},
                  {'startTags': ['depot', 'vehicles from depot'], 'endTags': ['depot'],
                   'startTimeWindows': [{'startTime': '2025-03-03T09:00:00Z', 'endTime': '2025-03-03T20:00:00Z'}]}]""").getVehiclesList());
        assertThat(String.join(" ", replan.warnings()))
                .contains(
                        "unloading order", "shipmentTypeRequirements", "(\"Overdue\") will be missed", "will run over");
    }

    @Test
    void eachFieldOfGooglesRequestIsWrittenAsItWasRead() {
        Set<String> dropped = Set.of(
                "solving_mode",
                "injected_first_solution_routes",
                "injected_solution_constraint",
                "refresh_details_routes",
                "interpret_injected_solutions_using_labels");
        List<ProtoField> fields = ProtoField.all(
                        field -> !dropped.contains(field.field().getName()))
                .filter(field ->
                        field.isOfRequest() && !dropped.contains(field.field().getName()))
                .toList();

        assertThat(fields).hasSizeGreaterThan(100).allSatisfy(field -> {
            Contents.SentRequest sent =
                    field.read(Google.json(field.setTo(field.someValue()))).request();
            byte[] written = written(sent);
            Google.strictly(new String(written, UTF_8), OptimizeToursRequest.newBuilder());
            // Alone, these mean nothing: a price without its limit, half a row of a matrix, and a kerb of no place.
            if (!field.name().matches(".*\\.cost_per_.*soft_max|Row\\..*|.*\\.(heading|side_of_road)")) {
                // Durations are rounded to whole seconds.
                assertThat(StoredJson.request(written, Memory.UNLIMITED))
                        .as(field.name())
                        .hasToString(sent.model().toString().replace("H0.25S", "H"));
            }
        });
    }

    @ParameterizedTest
    @EnumSource(Client.class)
    void theFieldsOutsideTheModelAreKeptWhicheverClientSavedThem(Client client) {
        OptimizeToursRequest request = Google.request(json("""
                {'parent': 'projects/p', 'timeout': '30s', 'searchMode': 'CONSUME_ALL_AVAILABLE_TIME', 'populatePolylines': true, 'model': {
                  'globalStartTime': '2025-03-03T06:00:00Z', 'globalEndTime': '2025-03-03T20:00:00Z',
                  'shipments': [{'displayName': 'One', 'pickupToDeliveryRelativeDetourLimit': 0.5,
                    'pickups': [{'arrivalWaypoint': {'placeId': 'abc', 'sideOfRoad': true}}],
                    'deliveries': [{'arrivalWaypoint': {'location': {'latLng': {'latitude': 1, 'longitude': 2}, 'heading': 0}}}]}],
                  'vehicles': [{'displayName': 'Van', 'routeModifiers': {'avoidTolls': true}, 'travelMode': 'WALKING'}]}}"""));

        byte[] written =
                written(Reading.upload(client.save(request), "{\"routes\": []}").request());

        assertThat(Google.request(new String(written, UTF_8))).isEqualTo(request);
    }

    @ParameterizedTest
    @MethodSource("withRequests")
    void throughARoughDayEachRequestIsValidAndMergingItsAnswerKeepsWhatWasServed(Samples.Sample sample) {
        SolvedPlan solved = read(sample.request(), sample.response());
        Random random = new Random(sample.name().hashCode());
        List<Route> used = solved.plan().routes().stream().filter(Route::isUsed).toList();
        Map<Integer, List<DriverReport>> reports = new HashMap<>();
        used.forEach(route -> reports.put(route.vehicleIndex(), Driving.roughDay(route, random)));
        HardWindows.Window day = used.stream()
                .filter(Route::isTimed)
                .map(route -> new HardWindows.Window(route.start(), route.end()))
                .reduce(HardWindows.Window::spanning)
                .orElseThrow();
        Estimator estimator = Drafts.estimator(solved);

        for (double share : List.of(0.1, 0.5, 0.9, 1.3)) {
            Instant at = day.start()
                    .plusMillis((long) (Duration.between(day.start(), day.end()).toMillis() * share));
            Draft asked = Driving.draft(solved, estimator, reports, at);
            ReplanRequest replan = replan(
                    solved,
                    Reading.upload(sample.request(), "{\"routes\": []}")
                            .request()
                            .json()
                            .toString(),
                    asked,
                    at);
            // Some have load costs, which are newer than the parser.
            assertThat(GooglesRules.brokenBy(Google.request(replan.json().toString())))
                    .as("at %s", at)
                    .isEmpty();

            Draft later = Driving.draft(solved, estimator, reports, at.plusSeconds(900));
            Draft merged = Merge.into(
                            later,
                            Replanning.backwards(
                                    asked, StoredJson.request(replan.json().bytes(), Memory.UNLIMITED)),
                            Source.GOOGLE,
                            at,
                            Meanwhile.NOTHING)
                    .draft();

            Replanning.assertKeepsWhatWasServed(merged, later);
        }
    }

    private static byte[] written(Contents.SentRequest sent) {
        return RequestWriter.toBytes(sent.model(), Carried.ofRequest(sent.json().bytes(), Memory.UNLIMITED));
    }

    private static ReplanRequest replan(SolvedPlan solved, String original, Draft draft, Instant at) {
        return ReplanRequest.forGoogle(
                RemainingRequest.of(solved.plan(), solved.request(), draft.day(), at, "label"),
                original.getBytes(UTF_8),
                Memory.UNLIMITED);
    }

    private static OptimizeToursRequest strictly(ReplanRequest replan) {
        return Google.strictly(replan.json().toString(), OptimizeToursRequest.newBuilder())
                .build();
    }

    private static ShipmentModel part(String fields) {
        return Google.strictly(json("{" + fields + "}"), ShipmentModel.newBuilder())
                .build();
    }

    private static SolvedPlan read(String request, String response) {
        Upload.OfPlan upload = Reading.upload(request, response);
        return new SolvedPlan(upload.plan(), upload.request().model());
    }
}
