package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** A manager asks why a day cost more. */
@ResourceLock(Tab.BROWSER)
class AccountIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final String tag = Api.unique();

    @Test
    void aLongVisitIsFollowedFromThePlanToItsStopAndCountsInItsWeek() {
        PlanHandle plan = PlanHandle.store(api, "tag=" + tag, Samples.day());
        tab.open(service, "/plans/" + plan.id());
        assertThat(tab.section("Account of the day")).hasCount(0);
        stayLongAtTheFirstStop(plan);
        JsonNode account = plan.read("/account");

        tab.open(service, "/plans/" + plan.id());

        assertThat(tab.find(".waterfall .sum .figure"))
                .hasText(new String[] {cost(account.get("plannedCost")), cost(account.get("actualCost"))});
        assertThat(tab.find(".waterfall")).containsText("Time at stops");
        assertThat(tab.section("Account of the day")).containsText("orders left unserved");
        tab.section("Account of the day").locator("button:text-is('Van 1')").click();
        assertThat(tab.find("dialog tr:has(a:text-is('Order 4734'))")).containsText(Pattern.compile("40 min\\s*plan"));

        Awaitility.await()
                .until(() -> api.read("/v1/stats?tag=" + tag)
                                .at("/groups/0/account/routeCount")
                                .asInt()
                        > 0);
        tab.open(service, "/statistics?groupBy=week&tag=" + tag);
        assertThat(tab.section("Causes").locator("table")).containsText(Pattern.compile("Time at stops.*Week of"));
    }

    @Test
    void aCostThatTheSolverOverstatedIsNoSaving() {
        JsonNode day = PlanHandle.exampleDay();
        ((ObjectNode) day.at("/response/routes/0")).put("routeTotalCost", 2000).remove("routeCosts");
        ((ObjectNode) day.get("response")).remove("metrics");
        PlanHandle plan = PlanHandle.store(api, "", day);
        plan.edit("{'op': 'withdraw', 'vehicleIndex': 1}").expect(200);
        JsonNode account = plan.read("/account");

        tab.open(service, "/plans/" + plan.id());

        assertThat(tab.find(".waterfall .sum .figure"))
                .hasText(new String[] {"1,361.71", cost(account.get("actualCost"))});
        assertThat(tab.find(".waterfall")).containsText("The solver stated " + cost(account.get("plannedCost")));
        assertThat(tab.find("tr:has(button:text-is('Van 1'))")).not().containsText("1,733");
    }

    @Test
    void aPlaceThatIsSlowThreeTimesIsListed() {
        for (int day = 0; day < 3; day++) {
            stayLongAtTheFirstStop(PlanHandle.store(api, "", Samples.day()));
        }
        String period = "?from=2026-06-02&to=2026-06-02";
        Awaitility.await()
                .until(() -> api.read("/v1/slow-places" + period).toString().contains("Order 4734"));

        tab.open(service, "/places" + period);

        assertThat(tab.find("tr:has(a:text-is('Order 4734'))")).containsText("40 min");
    }

    private static void stayLongAtTheFirstStop(PlanHandle plan) {
        JsonNode route = PlanHandle.exampleDay().at("/response/routes/0");
        Instant arrival = Instant.parse(route.at("/visits/0/startTime").asText());
        plan.report(
                        0,
                        "{'kind': 'STARTED', 'time': '%s'}"
                                .formatted(route.get("vehicleStartTime").asText()))
                .expect(200);
        plan.report(0, "{'kind': 'ARRIVED', 'shipmentIndex': 33, 'time': '%s'}".formatted(arrival))
                .expect(200);
        plan.report(0, "{'kind': 'DEPARTED', 'shipmentIndex': 33, 'time': '%s'}".formatted(arrival.plusSeconds(2400)))
                .expect(200);
        plan.report(0, "{'kind': 'ENDED', 'time': '%s'}".formatted(arrival.plusSeconds(3600)))
                .expect(200);
    }

    private static String cost(JsonNode amount) {
        return String.format(Locale.UK, "%,.2f", amount.asDouble());
    }
}
