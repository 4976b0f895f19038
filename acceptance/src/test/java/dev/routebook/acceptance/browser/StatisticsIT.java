package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.routebook.testing.PlanHandle.report;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.util.Locale;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Tab.BROWSER)
class StatisticsIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final String tag = "Tag-" + Api.unique();

    @Test
    void eachPeriodHasItsColumnAndATagIsFoundInAnyCase() {
        Stream.of("2026-06-02", "2026-06-03", "2026-06-09")
                .forEach(day -> store("", Samples.day().replace("2026-06-02", day)));

        tab.open(service, "/statistics?tag=" + tag.toLowerCase(Locale.ROOT) + "+");
        assertThat(tab.section("Over time").locator(".plot i")).hasCount(3);
        tab.field("Group by").selectOption("week");
        tab.button("Show").click();

        assertThat(tab.find("td[data-title=Week]"))
                .hasText(new String[] {"Week of Mon 8 Jun 2026", "Week of Mon 1 Jun 2026"});
        tab.field("Measure").selectOption("stops");
        assertThat(tab.section("Over time").locator(".plot i").first())
                .hasAttribute("title", "Week of Mon 1 Jun 2026: 98");
    }

    /** In Tokyo the example starts on 2 June and ends on the 3rd. */
    @Test
    void aRouteThatPassesMidnightCountsOnlyOnTheDayThatItStarts() {
        store("timeZone=Asia/Tokyo&", Samples.day());

        tab.open(service, "/statistics?from=2026-06-02&to=2026-06-02&tag=" + tag);
        assertThat(tab.find(".figures")).containsText("Routes4");
        tab.open(service, "/statistics?from=2026-06-03&to=2026-06-03&tag=" + tag);

        assertThat(tab.find("main")).containsText("No route matches");
    }

    @Test
    void aPlanThatSkipsEverythingHasItsRow() {
        store("", Samples.day());
        ObjectNode idle = (ObjectNode) PlanHandle.exampleDay();
        idle.set("response", Api.parse("{\"routes\": [{}], \"skippedShipments\": [{\"index\": 28}]}".getBytes(UTF_8)));
        store("", idle);

        tab.open(service, "/statistics?tag=" + tag);

        assertThat(tab.find("td[data-title=Day]"))
                .hasText(new String[] {"Tue 2 Jun 2026", "Plans that use no vehicle"});
    }

    @Test
    void aLateDriverWhoTapsOnlyDoneIsLateAndHasNoMeanDelay() {
        store("", Samples.day())
                .report(0, report("DEPARTED", "15:00:00", "'shipmentIndex': 15"))
                .expect(200);

        tab.open(service, "/statistics?tag=" + tag);

        assertThat(tab.find(".figures").last()).containsText("On time0 of 1Mean delay–");
    }

    @Test
    void newPricesArePreviewedBeforeTheyAreStored() {
        PlanHandle plan = store("", Samples.day());
        tab.open(service, "/statistics?tag=" + tag);

        // Four vans cost 60 each.
        tab.field("Using a vehicle").fill("70");
        tab.button("Preview").click();
        assertThat(tab.section("New prices")).containsText("1 plan would change, by +40.00");
        Assertions.assertThat(plan.read().get("revision").asInt()).isOne();
        tab.button("Reprice 1 plan").click();

        assertThat(tab.find(".figures")).containsText("Cost1,401.71");
    }

    private PlanHandle store(String query, Object plan) {
        return PlanHandle.store(api, query + "tag=" + tag, plan);
    }
}
