package dev.routebook.api;

import static dev.routebook.testing.PlanHandle.report;
import static dev.routebook.testing.SmallTown.DURATIONS;
import static dev.routebook.testing.SmallTown.MATRICES;
import static dev.routebook.testing.SmallTown.ORIGIN;
import static dev.routebook.testing.SmallTown.solved;
import static dev.routebook.testing.SmallTown.steps;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What VROOM's input says still holds after an edit or a report. */
@QuarkusTest
class VroomEditsTest {
    private final Api api = Api.underTest();

    @Test
    void aBreakLiesInsideItsShift() {
        PlanHandle plan = store(solved("""
                'vehicles':[{'id':1,@depot,'time_window':[0,3600],'breaks':[{'id':1,'service':1200,'time_windows':[[0,3500]]}],%s}],
                'jobs':[{'id':1,@1,'service':600},{'id':2,@2,'service':600,'description':'Tap'}],%s""".formatted(steps(1, -1), MATRICES)));

        assertThat(plan.edit("{'op':'assign','shipmentLabel':'Tap'}").problem()).isEqualTo("no-place");
    }

    @Test
    void aJobWithBothAmountsIsOneOrderAndOneStop() throws IOException {
        PlanHandle plan = store(solved("""
                'vehicles':[{'id':1,@depot,'capacity':[9],%s},{'id':2,@depot,'capacity':[9]}],
                'jobs':[{'id':7,@1,'service':300,'delivery':[4],'pickup':[6],'description':'Kegs'}],%s""".formatted(steps(7), MATRICES)));

        plan.edit("{'op':'assign','shipmentLabel':'Kegs','vehicleIndex':1}").expect(200);

        assertThat(plan.route(0).has("visits")).isFalse();
        assertThat(rows(plan, "vehicle_label", "kind", "start", "load_amount_0"))
                .containsExactly("2 start 08:00:00 4", "2 delivery 08:10:00 6", "2 end 08:25:00 6");
        assertThat(plan.edit(
                                "{'op':'patch','shipmentLabel':'Kegs','shipment':{'loadDemands':{'amount_0':{'amount':10}}}}")
                        .expect(200)
                        .findValuesAsText("code"))
                .contains("CAPACITY");
        plan.edit("{'op':'cancel','shipmentLabel':'Kegs'}").expect(200);
        assertThat(rows(plan, "kind")).isEmpty();
    }

    @Test
    void aSetupIsOwedOnceForEachArrivalWhicheverTaskIsFirst() throws IOException {
        PlanHandle plan = store(solved("""
                'vehicles':[{'id':1,@depot,%s}],
                'jobs':[{'id':1,@1,'setup':1200,'service':60},{'id':2,@1,'setup':900,'service':60},{'id':3,@2}],%s""".formatted(steps(1, 2, 3), MATRICES)));

        plan.edit(
                        "{'op':'reorder','vehicleIndex':0,'visits':[{'shipmentIndex':0},{'shipmentIndex':2},{'shipmentIndex':1}]}")
                .expect(200);
        assertThat(rows(plan, "start")).containsExactly("08:00:00", "08:10:00", "08:38:00", "08:45:00", "09:11:00");
        plan.edit("{'op':'cancel','shipmentIndex':0}", "{'op':'cancel','shipmentIndex':2}")
                .expect(200);
        assertThat(rows(plan, "start")).containsExactly("08:00:00", "08:10:00", "08:36:00");
    }

    @Test
    void aLegIsReusedOnlyWithinItsProfile() throws IOException {
        PlanHandle plan = store(solved("""
                'vehicles':[{'id':1,@depot,%s},{'id':2,@depot,'profile':'cycling-regular'},{'id':3,@depot,'profile':'foot-walking'},{'id':4,@depot}],
                'jobs':[{'id':1,@1}]""".formatted(steps(1))));
        List<String> byVan = rows(plan, "travel_seconds");

        plan.edit("{'op':'assign','shipmentIndex':0,'vehicleIndex':3}").expect(200);
        assertThat(rows(plan, "travel_seconds")).isEqualTo(byVan);
        assertThat(plan.edit("{'op':'assign','shipmentIndex':0,'vehicleIndex':1}")
                        .expect(200)
                        .findValuesAsText("code"))
                .containsOnly("ESTIMATED_TRAVEL");
        assertThat(Long.parseLong(rows(plan, "travel_seconds").get(1)))
                .isGreaterThan(Long.parseLong(byVan.get(1)) * 3 / 2);
        assertThat(plan.read("/request").at("/model/vehicles/2/travelMode").asText())
                .isEqualTo("WALKING");
    }

    @Test
    void aVanThatArrivesEarlyAsPlannedWaitsForTheWindow() {
        PlanHandle plan = store(solved("""
                'vehicles':[{'id':1,@depot,%s}],
                'jobs':[{'id':1,@1,'service':600},{'id':2,@2,'service':1800,'time_windows':[[7200,8100]]},{'id':3,@3}],%s""".formatted(steps(1, 2, 3), MATRICES)));

        plan.report(
                        0,
                        report("DEPARTED", "08:20:00", "'shipmentIndex':0"),
                        report("ARRIVED", "08:27:00", "'shipmentIndex':1"))
                .expect(200);
        JsonNode progress = api.read(plan.routePath(0) + "/progress?at=2026-06-02T08:30:00Z");

        assertThat(progress.get("delay").asText()).isEqualTo("0s");
        assertThat(progress.get("findings")).isEmpty();
        assertThat(Api.texts(progress.at("/route/visits"), "startTime"))
                .endsWith("2026-06-02T10:00:00Z", "2026-06-02T10:55:00Z");
    }

    @Test
    void aJobWithNoAmountsHasNoGoodsToBeOnBoard() {
        Instant origin = Instant.now().truncatedTo(ChronoUnit.SECONDS).minusSeconds(300);
        PlanHandle plan = PlanHandle.store(
                api,
                "timeOrigin=" + origin,
                solved("""
                'vehicles':[{'id':1,@depot,%s},{'id':2,@depot}],
                'jobs':[{'id':1,@1,'service':3600},{'id':2,@2,'service':3600},{'id':3,@3}],%s""".formatted(steps(1, 2, 3), MATRICES)).both());
        plan.report(0, "{'kind':'STARTED','time':'" + origin + "'}").expect(200);

        plan.edit("{'op':'assign','shipmentIndex':1,'vehicleIndex':1}").expect(200);
        JsonNode withdrawn = plan.edit("{'op':'withdraw','vehicleIndex':0}").expect(200);

        assertThat(withdrawn.get("skippedShipmentCount").asInt()).isZero();
        assertThat(plan.route(1).get("visits")).hasSize(3);
    }

    @Test
    void aPlanWithNoDistancesGetsNoneFromAnEdit() {
        PlanHandle plan = store(solved(
                "'vehicles':[{'id':1,@depot,%s}],'jobs':[{'id':1,@1},{'id':2,@2},{'id':3,@3}]"
                        .formatted(steps(1, 2, 3)),
                false));

        JsonNode edited = plan.edit("{'op':'unassign','shipmentIndex':1}").expect(200);

        assertThat(edited.findValuesAsText("code")).contains("ESTIMATED_TRAVEL");
        assertThat(plan.route(0).findValues("travelDistanceMeters")).allMatch(meters -> meters.asDouble() == 0);
    }

    @Test
    void legsThatStayKeepTheirDistancesThoughTheMatrixHasNone() throws IOException {
        VroomFiles files = solved("'vehicles':[{'id':1,@depot,%s}],'jobs':[{'id':1,@1},{'id':2,@2},{'id':3,@3}],%s"
                .formatted(steps(1, 2, 3), MATRICES));
        PlanHandle plan = store(files.with("/request/matrices/car", "{" + DURATIONS.replace('\'', '"') + "}"));

        plan.edit("{'op':'unassign','shipmentIndex':1}").expect(200);
        List<String> legs = rows(plan, "travel_seconds", "distance_meters");

        assertThat(legs.get(1)).isEqualTo("600 5000");
        assertThat(legs.get(2)).startsWith("1200 ").isNotEqualTo("1200 0");
        assertThat(legs.get(3)).isEqualTo("720 6000");
    }

    @Test
    void aSpeedFactorShiftsNoLegThatStays() throws IOException {
        PlanHandle plan = store(solved(
                "'vehicles':[{'id':1,@depot,'speed_factor':0.7,%s}],'jobs':[{'id':1,@1},{'id':2,@2},{'id':3,@3}],%s"
                        .formatted(steps(1, 2, 3), MATRICES)));

        plan.edit("{'op':'unassign','shipmentIndex':2}").expect(200);

        assertThat(rows(plan, "start")).startsWith("08:00:00", "08:14:18", "08:24:19");
    }

    @Test
    void idsAndFieldsOfTheUsersOwnComeBackAfterAnEdit() {
        PlanHandle plan = store(solved("""
                'batch':'b7','vehicles':[{'id':11,@depot,'plate':'X-1',%s},{'id':12,@depot}],
                'jobs':[{'id':501,@1,'description':'Mill','crm':{'customer':9},'priority':40},{'id':502,@2}],%s""".formatted(steps(501, 502), MATRICES)));

        plan.edit("{'op':'assign','shipmentLabel':'Mill','vehicleIndex':1}").expect(200);
        JsonNode export = plan.read("/export?format=vroom");

        assertThat(export.at("/input/batch").asText()).isEqualTo("b7");
        assertThat(export.at("/input/vehicles/0/plate").asText()).isEqualTo("X-1");
        assertThat(export.at("/input/jobs/0/crm/customer").asInt()).isEqualTo(9);
        assertThat(export.at("/input/jobs/0/priority").asInt()).isEqualTo(40);
        assertThat(export.at("/input/vehicles/1/steps").findValuesAsText("id")).containsExactly("501");
        assertThat(export.at("/output/routes/1/vehicle").asInt()).isEqualTo(12);
        assertThat(export.at("/output/routes/1/steps/1/id").asInt()).isEqualTo(501);
    }

    @Test
    void aReplanWidensOnlyTheDeadlinesThatNeedItAndNoFurther() {
        PlanHandle plan = store(solved("""
                'vehicles':[{'id':1,@depot,'capacity':[9],'time_window':[0,30000],%s}],
                'jobs':[{'id':1,@1,'delivery':[1],'time_windows':[[0,700]]},{'id':2,@2,'delivery':[1],'time_windows':[[5000,5000]]},{'id':3,@3,'delivery':[1],'time_windows':[[0,6500]]}],%s""".formatted(steps(1, 2, 3), MATRICES)));
        plan.report(0, report("STARTED", "08:00:00", "")).expect(200);

        JsonNode replan = plan.read("/replan?format=vroom&at=2026-06-02T08:05:00Z");

        assertThat(replan.at("/request/jobs").findValues("time_windows"))
                .map(windows -> windows.at("/0/1").asInt())
                .containsExactly(900 + 900, 5000, 6500);
        assertThat(replan.get("warnings").toString())
                .contains("sets out from its last stop")
                .doesNotContain("will be missed");
    }

    @Test
    void aBreakdownKeepsItsOrdersNamesAndItsVanOutOfService() {
        Instant origin = Instant.now().truncatedTo(ChronoUnit.SECONDS).minusSeconds(700);
        PlanHandle plan = PlanHandle.store(
                api,
                "timeOrigin=" + origin,
                solved("""
                'vehicles':[{'id':1,@depot,'capacity':[9],%s},{'id':2,@depot,'capacity':[9]}],
                'jobs':[{'id':1,@1,'delivery':[1]},{'id':2,@2,'delivery':[1],'description':'Mill','time_windows':[[0,1100]]}],
                'shipments':[{'amount':[1],'pickup':{'id':2,@3},'delivery':{'id':2,@1}}],%s""".formatted(steps(1, 2), MATRICES)).both());
        plan.report(0, "{'kind':'DEPARTED','shipmentIndex':0,'time':'" + origin.plusSeconds(600) + "'}")
                .expect(200);
        plan.edit("{'op':'withdraw','vehicleIndex':0,'toVehicleIndex':1,'goods':'FETCH'}")
                .expect(200);

        JsonNode export = plan.read("/export?format=vroom");
        JsonNode replan = plan.read("/replan?format=vroom");

        JsonNode fetched = replan.at("/request/shipments")
                .valueStream()
                .filter(it -> it.at("/delivery/description").asText().equals("Mill"))
                .findFirst()
                .orElseThrow();
        assertThat(fetched.at("/delivery/time_windows/0/1").asInt())
                .isBetween(700 + 600 + 420, 700 + 600 + 420 + 1_000);
        assertThat(export.get("warnings").toString()).contains("has the id of", "Withdrawn");
        assertThat(PlanHandle.store(api, "timeOrigin=" + origin, export)
                        .read("/request")
                        .at("/model/vehicles/0/ignore")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aPlanFromGoogleHasNoFormOfVrooms() {
        PlanHandle plan = PlanHandle.store(api, "", PlanHandle.exampleDay());

        assertThat(Stream.of("/export?format=vroom", "/replan?format=vroom")).allSatisfy(call -> {
            Api.Answer answer = api.get(plan.path() + call);
            assertThat(answer.status()).isBetween(400, 422);
            assertThat(answer.json().get("detail").asText()).contains("VROOM");
        });
    }

    private PlanHandle store(VroomFiles files) {
        PlanHandle plan = PlanHandle.store(api, ORIGIN, files.both());
        assertThat(plan.stored().get("findings")).isEmpty();
        return plan;
    }

    /** Those cells of each row of the CSV, without their dates. */
    static List<String> rows(PlanHandle plan, String... columns) throws IOException {
        return plan.api().get(plan.path() + "/export?format=csv&include=ends&timeZone=UTC").rows().stream()
                .map(row -> Stream.of(columns)
                        .map(row::get)
                        .map(cell -> cell.replaceFirst("^\\d{4}-\\d\\d-\\d\\d ", ""))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
