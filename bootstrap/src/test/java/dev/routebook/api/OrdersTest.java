package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.FeedReader;
import dev.routebook.testing.LiveDay;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** It is 13:45. Van 1 has delivered order 33, and has found nobody home for order 10, "Order 4711". */
@QuarkusTest
class OrdersTest {

    private static final String RETRY = "{'op': 'retry', 'shipmentIndex': 10}";

    private final Api api = Api.underTest();
    private LiveDay day;

    @BeforeEach
    void setOut() {
        day = LiveDay.at("13:45");
        day.report(0, "DEPARTED", "13:22:00", "'shipmentIndex': 33");
        day.report(
                0,
                "DEPARTED",
                "13:35:00",
                "'id': 'shut', 'shipmentIndex': 10, 'outcome': 'FAILED', 'note': 'Nobody home'");
    }

    @Test
    void aPlanIsOnlyAPlanUntilItIsFollowed() {
        LiveDay untouched = LiveDay.at("18:00");

        assertThat(counts(untouched)).isEqualTo(Map.of("PLANNED", 44, "UNASSIGNED", 1));
        assertThat(untouched.plan().read("/progress").findValues("lateBy")).isEmpty();
    }

    @Test
    void aVanThatEndsEarlyLeavesItsOrdersNotAttemptedEverywhere() throws IOException {
        FeedReader feed = day.feed("order.not_attempted");

        day.report(0, "ENDED", "13:44:00", "");

        Map<String, Integer> expected = Map.of("DONE", 1, "FAILED", 1, "NOT_ATTEMPTED", 9, "OPEN", 33, "UNASSIGNED", 1);
        assertThat(counts(day)).isEqualTo(expected);
        assertThat(day.standing(15)).isEqualTo("NOT_ATTEMPTED on Van 1, goods at VEHICLE 0");
        assertThat(feed.catchUp()).hasSize(9);
        assertThat(api.readAll(day.plan().path() + "/orders?stage=NOT_ATTEMPTED&vehicleIndex=0&pageSize=4", "orders"))
                .hasSize(9);
        assertThat(api.readAll("/v1/orders?stage=NOT_ATTEMPTED&pageSize=4&tag=" + day.tag(), "orders"))
                .hasSize(9)
                .allMatch(order -> order.get("stage").asText().equals("NOT_ATTEMPTED"));
        assertThat(api.read("/v1/stats?tag=" + day.tag()).at("/groups/0/orders"))
                .isEqualTo(day.plan().read("/orders").get("counts"));
        assertThat(api.get(day.plan().path() + "/export?format=csv").rows())
                .filteredOn(row -> row.get("shipment_index").equals("15"))
                .map(row -> row.get("stage"))
                .containsExactly("NOT_ATTEMPTED");
        assertThat(day.plan()
                        .read("/orders/15?at=" + day.time("13:40:00"))
                        .get("stage")
                        .asText())
                .isEqualTo("OPEN");
    }

    @Test
    void searchFindsACancelledOrderOnlyWhenAsked() {
        day.edit("{'op': 'cancel', 'shipmentIndex': 15}");

        assertThat(api.read("/v1/orders?q=4716&tag=" + day.tag()).get("orders")).isEmpty();
        assertThat(Api.texts(
                        api.read("/v1/orders?stage=CANCELLED&tag=" + day.tag()).get("orders"), "shipmentLabel"))
                .containsExactly("Order 4716");
        assertThat(Api.texts(
                        api.read("/v1/orders?stage=UNASSIGNED&stage=FAILED&tag=" + day.tag())
                                .get("orders"),
                        "shipmentLabel"))
                .containsExactlyInAnyOrder("Order 4711", "Order 4729");
    }

    @Test
    void aLaterSuccessKeepsTheFailureAmongTheAttempts() {
        day.report(0, "ARRIVED", "13:40:00", "'shipmentIndex': 10");
        day.report(0, "DEPARTED", "13:44:00", "'shipmentIndex': 10");

        assertThat(day.standing(10)).isEqualTo("DONE on Van 1, goods at DESTINATION");
        assertThat(Api.texts(day.order(10).get("attempts"), "outcome")).containsExactly("FAILED", "SUCCEEDED");
        assertThat(day.order(10).at("/attempts/0/note").asText()).isEqualTo("Nobody home");
    }

    @Test
    void aFailedOrderIsRefusedAPlaceUntilItIsRetried() {
        FeedReader feed = day.feed("order.reopened,order.done");
        assertThat(day.plan().edit("{'op': 'assign', 'shipmentIndex': 10}").refused(409))
                .contains("use retry");

        day.edit(RETRY);

        assertThat(day.standing(10)).isEqualTo("OPEN on Van 1, goods at VEHICLE 0");
        assertThat(day.plan().edit(RETRY).refused(400)).contains("use assign");
        day.edit("{'op': 'assign', 'shipmentIndex': 10}");
        day.report(0, "DEPARTED", "13:45:00", "'shipmentIndex': 10");
        assertThat(FeedReader.told(feed.catchUp(), "shipmentIndex", "stage"))
                .containsExactly("order.reopened 10 OPEN", "order.done 10 DONE");
        assertThat(day.order(10).get("attempts")).hasSize(2);
    }

    @Test
    void aFailureCountsUntilItsRetryHasBeenMade() {
        String stats = "/v1/stats?tag=" + day.tag();

        day.edit(RETRY);
        assertThat(api.read(stats).at("/groups/0/actual/failed").asInt()).isOne();

        day.report(0, "DEPARTED", "13:45:00", "'shipmentIndex': 10");
        assertThat(api.read(stats).at("/groups/0/actual/failed").asInt(-1)).isZero();
    }

    @Test
    void everyAttemptOutlastsASecondRetry() {
        day.edit(RETRY);
        day.report(0, "DEPARTED", "13:44:00", "'shipmentIndex': 10, 'outcome': 'FAILED'");
        day.edit(RETRY);
        day.report(0, "DEPARTED", "13:44:00", "'shipmentIndex': 10");

        assertThat(Api.texts(day.order(10).get("attempts"), "outcome"))
                .containsExactly("FAILED", "FAILED", "SUCCEEDED");
    }

    @Test
    void aFailureThatWasTappedAgainMinutesLaterIsRetriedToo() {
        day.report(0, "DEPARTED", "13:40:00", "'shipmentIndex': 10, 'outcome': 'FAILED'");

        day.edit(RETRY);

        assertThat(day.order(10).get("stage").asText()).isEqualTo("OPEN");
    }

    @Test
    void aFailedOrderCanBeCancelledAndKeepsItsAttempt() {
        day.edit("{'op': 'cancel', 'shipmentIndex': 10}");

        assertThat(day.standing(10)).isEqualTo("CANCELLED, goods at VEHICLE 0");
        assertThat(Api.texts(day.order(10).get("attempts"), "outcome")).containsExactly("FAILED");
        assertThat(day.order(10).get("disputed").asBoolean()).isFalse();
    }

    @Test
    void aRetractionLeavesNoOpenStopOnAWithdrawnVan() {
        day.edit("{'op': 'withdraw', 'vehicleIndex': 0}");

        api.delete(day.plan().routePath(0) + "/reports/shut").expect(204);

        assertThat(day.standing(10)).isEqualTo("UNASSIGNED, goods at VEHICLE 0");
    }

    @Test
    void anOrderGoesOnOnlyInALaterPlanAndIsDisputedIfItIsLiveInBoth() {
        assertThat(PlanHandle.store(api, "", PlanHandle.exampleDay())
                        .edit(carrying(10))
                        .refused(400))
                .contains("a later plan");
        PlanHandle tomorrow = PlanHandle.store(api, "", day.today().nextDay().plan());
        tomorrow.edit(carrying(10)).expect(200);

        api.delete(day.plan().routePath(0) + "/reports/shut").expect(204);

        assertThat(day.order(10).get("disputed").asBoolean()).isTrue();
        tomorrow.edit("{'op': 'cancel', 'shipmentIndex': 45}").expect(200);
        assertThat(day.order(10).get("disputed").asBoolean()).isFalse();
        assertThat(day.plan().read("/progress").at("/routes/0/conflictCount").asInt(-1))
                .isZero();
        tomorrow.restore(2).expect(200);
        assertThat(day.order(10).get("disputed").asBoolean()).isTrue();
    }

    @Test
    void anOrderIsCarriedOverToOneActivePlanAtATime() {
        PlanHandle tomorrow = PlanHandle.store(api, "", day.today().nextDay().plan());
        PlanHandle other = PlanHandle.store(api, "", day.today().nextDay().plan());
        FeedReader feed = day.feed("order.carried_over,order.reopened");

        tomorrow.edit(carrying(10), "{'op': 'assign', 'shipmentRef': 'left'}").expect(200);

        assertThat(day.order(10).get("stage").asText() + " "
                        + day.order(10).get("carriedTo").asText())
                .isEqualTo("CARRIED_OVER " + tomorrow.id());
        assertThat(tomorrow.read("/request").at("/model/shipments/45"))
                .isEqualTo(tomorrow.read("/request").at("/model/shipments/10"));
        assertThat(day.plan().edit(RETRY).refused(409)).contains("restore that plan");
        assertThat(other.edit(carrying(10)).refused(409)).contains(tomorrow.id(), "restore that plan");
        tomorrow.restore(1).expect(200);
        other.edit(carrying(10).replace("'ref': 'left'", "'toShipmentIndex': 10"))
                .expect(200);
        other.patch("{'status': 'DRAFT'}").expect(200);
        assertThat(FeedReader.told(feed.catchUp(), "stage"))
                .containsExactly(
                        "order.carried_over CARRIED_OVER",
                        "order.reopened FAILED",
                        "order.carried_over CARRIED_OVER",
                        "order.reopened FAILED");
        day.edit(RETRY);
    }

    @Test
    void anOpenOrderIsCarriedOverOnceItIsReportedAsSkipped() {
        PlanHandle tomorrow = PlanHandle.store(api, "", day.today().nextDay().plan());
        assertThat(tomorrow.edit(carrying(15)).refused(409)).contains("report its stop as skipped");

        day.report(0, "SKIPPED", "13:44:00", "'shipmentIndex': 15");

        tomorrow.edit(carrying(15)).expect(200);
        api.delete(tomorrow.path()).expect(204);
        assertThat(day.order(15).get("stage").asText()).isEqualTo("FAILED");
    }

    @Test
    void aReportNeverPassesToAnotherOrderWithItsIndex() {
        String add =
                "{'op': 'add', 'shipment': {'label': '%s', 'deliveries': [{'arrivalLocation': {'latitude': 41.9, 'longitude': -87.7}}]}}";
        String assign = "{'op': 'assign', 'shipmentIndex': 45, 'vehicleIndex': 0, 'deliveryPosition': 2}";
        day.edit(add.formatted("First"), assign);
        day.plan().restore(1).expect(200);
        day.edit(add.formatted("Second"), assign);

        JsonNode progress = day.report(0, "DEPARTED", "13:44:00", "'shipmentIndex': 45, 'routeRevision': 2");

        assertThat(day.standing(45)).isEqualTo("OPEN on Van 1, goods at NONE");
        assertThat(Api.texts(progress.get("findings"), "code")).contains("REPORT_CONFLICT");
        assertThat(api.get(day.plan().path() + "/orders/46").refused(404)).contains("/orders lists");
    }

    private String carrying(int index) {
        return "{'op': 'carryOver', 'fromPlanId': '" + day.plan().id() + "', 'shipmentIndex': " + index
                + ", 'ref': 'left'}";
    }

    private static Map<String, Integer> counts(LiveDay day) {
        return day.plan()
                .read("/orders")
                .get("counts")
                .propertyStream()
                .filter(count -> count.getValue().asInt() > 0)
                .collect(Collectors.toMap(
                        Map.Entry::getKey, count -> count.getValue().asInt()));
    }
}
