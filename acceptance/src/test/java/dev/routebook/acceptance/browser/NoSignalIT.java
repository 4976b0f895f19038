package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Today;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The driver's page when the phone, its signal or its link lets it down. */
@ResourceLock(Tab.BROWSER)
class NoSignalIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final Phone phone = new Phone(tab);
    private final PlanHandle plan = PlanHandle.store(api, "", new Today("13:00").plan());

    @Test
    void reportsWaitOutlastAReloadAndAreStoredOnceWithTheirOwnTimes() {
        phone.open(service, plan);
        phone.awaitInstalled();
        tab.goOffline();
        phone.tap("Arrived", "Done", "Skip", "Skip it");
        Instant tapped = Instant.now();

        tab.page().reload();
        assertThat(phone.status()).hasText("No signal · 3 reports waiting");
        assertThat(phone.stop()).containsText("Order 4716");
        Assertions.assertThat(plan.reports(0)).isEmpty();
        tab.goOnline();

        phone.awaitSent();
        tab.page().reload();
        phone.awaitSent();
        Assertions.assertThat(Api.texts(plan.reports(0), "kind")).containsExactly("ARRIVED", "DEPARTED", "SKIPPED");
        Assertions.assertThat(Api.texts(plan.reports(0), "time"))
                .map(Instant::parse)
                .allMatch(time -> !time.isAfter(tapped));
    }

    @Test
    void aReportWhoseAnswerIsLostIsStoredOnce() {
        tab.page().addInitScript("delete Navigator.prototype.serviceWorker");
        phone.open(service, plan);
        tab.loseNextAnswer("/reports");

        phone.tap("Done");
        assertThat(phone.status()).hasText("No signal · 1 report waiting");
        phone.refresh();

        phone.awaitSent();
        Assertions.assertThat(plan.reports(0)).hasSize(1);
    }

    /** That release kept a report with no word of its route or of the revision that its driver saw. */
    @Test
    void whatTheSecondReleaseLeftOnThePhoneIsSentAndARefusalJamsNothing() {
        String token =
                LinkScope.tokenOf(api.post(plan.routePath(0) + "/links", null).expect(201));
        ObjectNode route =
                (ObjectNode) api.with("Authorization", "Bearer " + token).read("/v1/driver/route");
        route.retain("routeId", "vehicleLabel", "state", "delay", "expectedEndTime", "stops", "breaks", "reports");
        String waiting = Stream.of(33, 10)
                .map(order ->
                        "{'id': '%1$d', 'report': {'kind': 'DEPARTED', 'outcome': 'SUCCEEDED', 'shipmentIndex': %1$d, 'isPickup': false, 'id': '%1$d', 'time': '%2$s'}}"
                                .formatted(order, Instant.now())
                                .replace('\'', '"'))
                .toList()
                .toString();
        plan.edit("{'op': 'assign', 'shipmentLabel': 'Order 4734', 'vehicleLabel': 'Van 5'}")
                .expect(200);
        Page page = tab.openOnPhone(service, "/sign-in?next=/statistics");
        page.waitForURL("**/statistics");
        page.evaluate(
                "kept => Object.assign(localStorage, kept)",
                Map.of("routebook.link." + token, route.toString(), "routebook.waiting." + plan.routeId(0), waiting));

        tab.expectRefusal(409);
        page.navigate(page.url().replace("/statistics", "/drive/#" + token));

        assertThat(phone.status()).hasText("1 not stored");
        assertThat(tab.find(".trouble")).containsText(Pattern.compile("Not stored: Done.*Order 4734"));
        Assertions.assertThat(Api.texts(plan.reports(0), "shipmentLabel")).containsExactly("Order 4711");
    }

    @Test
    void aPickupThatWasMadeWithoutSignalOutlastsTheDispatchersMove() {
        phone.open(service, plan);
        tab.goOffline();
        phone.show("Order 4719 (pickup)");
        phone.tap("Done");
        plan.edit("{'op': 'assign', 'shipmentLabel': 'Order 4719', 'vehicleLabel': 'Van 5'}")
                .expect(200);
        tab.goOnline();

        phone.awaitSent();
        Assertions.assertThat(plan.read("/orders/18").get("vehicleLabel").asText())
                .isEqualTo("Van 1");
        tab.open(service, "/plans/" + plan.id());
        assertThat(tab.section("History"))
                .containsText(Pattern.compile("Changed by a driver's report.*Moved Order 4719 from Van 5 to Van 1"));
    }

    @Test
    void aTapOnASupersededPlanReachesThePlanThatTookItsPlace() {
        phone.open(service, plan);
        tab.goOffline();
        phone.tap("Done");
        PlanHandle next = PlanHandle.store(api, "supersedes=" + plan.id(), Samples.day());
        tab.goOnline();

        assertThat(tab.find(".news")).containsText("This is your route in it");
        phone.awaitSent();
        Assertions.assertThat(Api.texts(next.reports(0), "shipmentLabel")).containsExactly("Order 4734");
    }

    @Test
    void anOldPhoneWhoseClockIsAheadAndWhoseStorageIsFullOfOldDaysStillReports() {
        tab.page().clock().setSystemTime(Instant.now().plusSeconds(7 * 60).toEpochMilli());
        tab.page().addInitScript("""
                delete AbortSignal.timeout;
                try {
                  for (let day = 0; ; day++) {
                    localStorage[`routebook.link.${day}`] = JSON.stringify({ routeId: `${day}`, stops: 'x'.repeat(day < 50 ? 1e5 : 1e3) });
                  }
                } catch {}""");
        phone.open(service, plan);

        phone.tap("Done");

        phone.awaitSent();
        assertThat(tab.find(".trouble")).hasCount(0);
        Assertions.assertThat(Instant.parse(plan.reports(0).at("/0/time").asText()))
                .isBefore(Instant.now().plusSeconds(30));
    }

    @Test
    void aRevokedLinkSaysSoAndShowsNoStopsEvenWithNoSignal() {
        JsonNode link = phone.open(service, plan);
        phone.awaitInstalled();
        api.delete(plan.routePath(0) + "/links/" + link.get("id").asText()).expect(204);
        tab.expectRefusal(401);
        phone.refresh();
        assertThat(phone.stop()).hasCount(0);

        tab.goOffline();
        tab.page().reload();

        assertThat(tab.find(".trouble")).containsText("Ask your dispatcher for a new one");
        assertThat(tab.find("main")).not().containsText("Order");
        Assertions.assertThat(service.logs()).doesNotContain(LinkScope.tokenOf(link));
    }
}
