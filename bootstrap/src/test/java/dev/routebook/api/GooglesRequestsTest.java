package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.geo.Polyline;
import dev.routebook.formats.solvers.GooglesRules;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Google's request says of roads, kerbs and names holds through edits, and what is written back is valid. */
@QuarkusTest
class GooglesRequestsTest {
    private static final String DAY = "2025-03-02";
    private static final String DEPOT =
            "'startLocation':{'latitude':52,'longitude':5},'endLocation':{'latitude':52,'longitude':5}";
    private static final String MILL = "'latLng':{'latitude':52.04,'longitude':5}";
    private static final String AT_THE_MILL =
            "'deliveries':[{'duration':'300s','arrivalWaypoint':{'location':{" + MILL + "}}}]";

    private final Api api = Api.underTest();

    @Test
    void theFieldsOfCloudFleetRoutingAreLimits() {
        PlanHandle plan = store("""
                'shipments':[{'demands':[{'type':'kg','value':'700'}],%s}],
                'vehicles':[{%s,'capacities':[{'type':'kg','value':'500'}],'breakRuleIndices':[0]}],
                'breakRules':[{'breakRequests':[{'earliestStartTime':'%3$sT08:00:00Z','latestStartTime':'%3$sT09:00:00Z','minDuration':'600s'}]}]""".formatted(AT_THE_MILL, DEPOT, DAY), route(0, 0));

        assertThat(plan.stored().get("findings"))
                .map(it -> it.get("code").asText() + " " + it.path("missedBy").asText())
                .contains("CAPACITY 200")
                .anyMatch(it -> it.startsWith("BREAK_RULE"));
        assertThat(replan(plan, DAY + "T07:00:00Z")
                        .at("/model/vehicles/0/loadLimits/kg/maxLoad")
                        .asInt())
                .isEqualTo(500);
    }

    @Test
    void aReplanTheEveningBeforeOpensNothingEarlier() {
        JsonNode model = replan(
                        store("'shipments':[{%s}],'vehicles':[{%s}]".formatted(AT_THE_MILL, DEPOT), route(0, 0)),
                        "2025-03-01T18:00:00Z")
                .get("model");

        assertThat(model.findValuesAsText("startTime")).allMatch(time -> time.equals(DAY + "T08:00:00Z"));
        assertThat(model.get("globalStartTime").asText()).isEqualTo(DAY + "T08:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 1"})
    void aLegIsReusedOnlyBetweenEqualRouteModifiers(boolean avoidsFerries, int estimates) {
        PlanHandle plan = store(
                "'shipments':[{%s}],'vehicles':[{%s},{%2$s,'routeModifiers':{'avoidFerries':%s}}]"
                        .formatted(AT_THE_MILL, DEPOT, avoidsFerries),
                route(0, 0),
                "{'vehicleIndex':1}");

        JsonNode edited =
                plan.edit("{'op':'assign','shipmentIndex':0,'vehicleIndex':1}").expect(200);

        assertThat(Api.texts(edited.get("findings"), "code")).hasSize(estimates).allMatch("ESTIMATED_TRAVEL"::equals);
    }

    @Test
    void twoKerbsAtOneCoordinateAreTwoPlaces() throws IOException {
        String kerb = "{'deliveries':[{'duration':'300s','arrivalWaypoint':{'location':{" + MILL + ",'heading':%d}}}]}";
        PlanHandle plan = store(
                "'shipments':[%s,%s],'vehicles':[{%s}]".formatted(kerb.formatted(0), kerb.formatted(180), DEPOT),
                route(0, 0, 1));

        plan.edit("{'op':'reorder','vehicleIndex':0,'visits':[{'shipmentIndex':1},{'shipmentIndex':0}]}")
                .expect(200);

        assertThat(VroomEditsTest.rows(plan, "travel_seconds", "travel_estimate")
                        .get(2))
                .matches("[1-9]\\d* STRAIGHT_LINE");
    }

    @Test
    void aStopWithOnlyAPlaceIdKeepsItsPosition() throws IOException {
        String order = "{'deliveries':[{'duration':'300s','arrivalWaypoint':{'placeId':'%s'}}]}";
        PlanHandle plan = store(
                "'shipments':[%s,%s,%s],'vehicles':[{%s}]"
                        .formatted(order.formatted("a"), order.formatted("b"), order.formatted("c"), DEPOT),
                drawn(route(0, 0, 1, 2), UnaryOperator.identity(), 52, 52.01, 52.02, 52.03, 52));

        plan.edit(
                        "{'op':'reorder','vehicleIndex':0,'visits':[{'shipmentIndex':2},{'shipmentIndex':1},{'shipmentIndex':0}]}")
                .expect(200);

        assertThat(VroomEditsTest.rows(plan, "place_id", "latitude").subList(1, 4))
                .containsExactly("c 52.03", "b 52.02", "a 52.01");
        assertThat(Api.parse(api.get(plan.path() + "/export?format=geojson")
                                .raw()
                                .asByteArray())
                        .get("features"))
                .allMatch(feature -> feature.get("geometry").isObject());
        assertThat(api.get(plan.path() + "/export?format=gpx").raw().asString().split("<wpt ", -1))
                .hasSize(4);
    }

    @Test
    void aPolylineWhoseBackslashesWereDoubledIsFoundAndMovesNoStop() throws IOException {
        // A step of 15 units south is a backslash.
        String line = Polyline.encode(
                List.of(new LatLng(52, 5), new LatLng(51.99985, 5), new LatLng(52.04015, 5), new LatLng(52.04, 5)));
        assertThat(line).contains("\\");
        PlanHandle plan = store(
                "'shipments':[{'deliveries':[{'duration':'300s','arrivalWaypoint':{'placeId':'a'}}]}],'vehicles':[{%s}]"
                        .formatted(DEPOT),
                drawn(route(0, 0), first -> line.replace("\\", "\\\\"), 52, 52.04, 52));

        assertThat(Api.texts(plan.stored().get("findings"), "code")).containsExactly("POLYLINE_INVALID");
        assertThat(VroomEditsTest.rows(plan, "latitude", "longitude").get(1)).matches("52.04 5(\\.0)?");
    }

    @Test
    void aDisplayNameStandsInForAMissingLabel() throws IOException {
        PlanHandle plan = store(
                "'shipments':[{'displayName':'Flour',%s}],'vehicles':[{'displayName':'Blue van',%s}]"
                        .formatted(AT_THE_MILL, DEPOT),
                route(0, 0));

        assertThat(VroomEditsTest.rows(plan, "vehicle_label", "shipment_label").get(1))
                .isEqualTo("Blue van Flour");
        assertThat(api.read("/v1/orders?q=Flour&planId=" + plan.id()).findValuesAsText("vehicleLabel"))
                .containsOnly("Blue van");
        plan.edit("{'op':'unassign','shipmentLabel':'Flour'}").expect(200);
    }

    @Test
    void anOrderOfOnesOwnTakesItsVehiclesLabelsFromTheRequest() {
        PlanHandle plan = PlanHandle.store(
                api,
                "schedule=true",
                pair(
                        "'shipments':[{%s}],'vehicles':[{'label':'Van 9',%s}]".formatted(AT_THE_MILL, DEPOT),
                        "{'visits':[{}]}"));

        assertThat(Api.texts(plan.stored().get("routes"), "vehicleLabel")).containsExactly("Van 9");
    }

    @Test
    void aReplanSaysThatItDropsFrozenRoutes() {
        PlanHandle plan = PlanHandle.store(
                api,
                "",
                pair("'shipments':[{%s}],'vehicles':[{%s}]".formatted(AT_THE_MILL, DEPOT), route(0, 0))
                        .replace(
                                "{\"model\"",
                                "{\"injectedSolutionConstraint\":{\"routes\":["
                                        + route(0, 0).replace('\'', '"') + "]},\"model\""));

        assertThat(plan.read("/replan?at=" + DAY + "T07:00:00Z").get("warnings").toString())
                .contains("injectedSolutionConstraint");
    }

    private JsonNode replan(PlanHandle plan, String at) {
        JsonNode request = plan.read("/replan?at=" + at).get("request");
        assertThat(GooglesRules.brokenBy(request.toString())).isEmpty();
        return request;
    }

    private PlanHandle store(String model, String... routes) {
        return PlanHandle.store(api, "", pair(model, routes));
    }

    private static String pair(String model, String... routes) {
        return "{'request':{'model':{'globalStartTime':'%1$sT08:00:00Z','globalEndTime':'%1$sT18:00:00Z',%2$s}},'response':{'routes':[%3$s]}}"
                .formatted(DAY, model, String.join(",", routes))
                .replace('\'', '"');
    }

    /** Each leg is 10 minutes and 6 km, and each stop 5 minutes. */
    private static String route(int vehicle, int... shipments) {
        Instant start = Instant.parse(DAY + "T08:00:00Z");
        List<String> visits = IntStream.range(0, shipments.length)
                .mapToObj(i -> "{'shipmentIndex':%d,'startTime':'%s'}"
                        .formatted(shipments[i], start.plusSeconds(600 + 900L * i)))
                .toList();
        List<String> legs = IntStream.rangeClosed(0, shipments.length)
                .mapToObj(i ->
                        "{'startTime':'%s','travelDuration':'600s','totalDuration':'600s','travelDistanceMeters':6000}"
                                .formatted(start.plusSeconds(900L * i)))
                .toList();
        return "{'vehicleIndex':%d,'vehicleStartTime':'%s','vehicleEndTime':'%s','visits':%s,'transitions':%s}"
                .formatted(vehicle, start, start.plusSeconds(600 + 900L * shipments.length), visits, legs);
    }

    /** Gives its legs lines between those latitudes. */
    private static String drawn(String route, UnaryOperator<String> first, double... latitudes) {
        JsonNode drawn = Api.parse(Api.bytes(route.replace('\'', '"')));
        for (int i = 0; i + 1 < latitudes.length; i++) {
            String line = Polyline.encode(List.of(new LatLng(latitudes[i], 5), new LatLng(latitudes[i + 1], 5)));
            ((ObjectNode) drawn.at("/transitions/" + i))
                    .putObject("routePolyline")
                    .put("points", i == 0 ? first.apply(line) : line);
        }
        return drawn.toString();
    }
}
