package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import dev.routebook.acceptance.browser.Samples.Stored;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.net.URLEncoder;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** A label is text wherever it shows. */
@ResourceLock(Tab.BROWSER)
class LabelsIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String IN_QUERY = URLEncoder.encode(MARKUP, UTF_8);

    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();

    @Test
    void onAPlansPage() {
        tab.open(service, storeMarkedUpDay().plan());
        assertText(tab.find("h1"), tab.find(".tag"), tab.find(".lane .name"));
        assertText(tab.section("Findings"), tab.section("Vehicles"), tab.section("Skipped shipments"));
        tab.button("Name and status").click();
        assertThat(tab.find("dialog input").first()).hasValue(MARKUP);
        tab.button("Cancel").click();

        tab.find(".track .visit").first().click();
        tab.find(".track .visit").nth(1).hover();
        assertText(tab.section("Selection"), tab.find(".tip"), tab.find(".vehicle"));
        tab.find(".pin.chosen").hover();
        assertText(tab.find(".leaflet-tooltip"));
    }

    @Test
    void onTheDeskAndAnOrdersPage() {
        String plan = storeMarkedUpDay().plan();
        tab.open(service, plan + "/desk");
        assertText(tab.find("h1"), tab.find(".tops button"), tab.find(".stop"));
        tab.find(".stop").nth(1).click();
        assertText(tab.find("dialog h2"), tab.find("dialog option"));

        tab.open(service, plan + "/orders/10");
        assertText(tab.find("h1"), tab.section("Where it stands"));
    }

    @Test
    void labelsThatOnlyTheRequestHasAreUsedEverywhere() {
        ObjectNode day = (ObjectNode) PlanHandle.exampleDay();
        day.get("response").findParents("shipmentLabel").forEach(visit -> ((ObjectNode) visit).remove("shipmentLabel"));
        day.get("response").findParents("vehicleLabel").forEach(route -> ((ObjectNode) route).remove("vehicleLabel"));
        String tag = Api.unique();
        Stored stored = Samples.store(service.api().queryParam("tag", tag), day.toString());
        Samples.reportLateDriver(service.api(), stored);

        for (String path : List.of(
                stored.plan(),
                stored.plan().replace("/plans/", "/compare?from=1&to=2&plan="),
                stored.route().replace("/routes/", "/compare?from=1&to=2&route="),
                "/statistics?groupBy=vehicle&tag=" + tag)) {
            tab.open(service, path);
            assertThat(tab.find("main")).containsText("Van 1");
            assertThat(tab.find("main")).not().containsText(Pattern.compile("(Shipment|Vehicle) \\d"));
        }
    }

    @Test
    void aSkippedOrderWithoutOneHasItsRequests() {
        tab.open(
                service,
                Samples.store(service.api(), Samples.dayWithUnlabelledSkip()).plan());

        assertThat(tab.section("Skipped shipments")).containsText("Order 4729");
    }

    @Test
    void onARoutesPage() {
        tab.open(service, storeMarkedUpDay().route());
        assertText(tab.find("h1"), tab.section("Stops"), tab.section("Load"), tab.section("Findings"));

        tab.button("Report a delay").click();
        tab.button("Preview").click();
        assertText(tab.find("dialog option"), tab.find("dialog table"));
    }

    @Test
    void inListsSearchesComparisonsAndStatistics() {
        Stored marked = storeMarkedUpDay();
        Stored plain = Samples.store(service.api(), Samples.day());

        tab.open(service, "/?tag=" + IN_QUERY + "&order=" + IN_QUERY + "4711");
        assertText(tab.section("Stored plans"), tab.section("Find an order").locator("table"));
        tab.open(service, "/?order=" + IN_QUERY + "+nowhere");
        assertText(tab.section("Find an order"));
        tab.open(service, ("/compare?from=" + plain.plan() + "&to=" + marked.plan()).replace("/plans/", ""));
        assertText(tab.find("[name=to]"), tab.section("Shipments that changed"));
        tab.open(service, marked.route().replace("/routes/", "/compare?from=1&to=2&route="));
        assertText(tab.find(".heading"), tab.section("Shipments that changed"));
        for (String grouping : List.of("vehicle", "tag")) {
            tab.open(service, "/statistics?tag=" + IN_QUERY + "&groupBy=" + grouping);
            assertText(tab.section("Chart"));
        }
    }

    @Test
    void inARefusal() {
        String json = "{\"routes\": [{\"vehicleStartTime\": \"" + MARKUP + "\"}]}";
        tab.open(service, "/");
        tab.expectRefusal(400);

        tab.find("input[type=file]").setInputFiles(new FilePayload(MARKUP, "application/json", json.getBytes(UTF_8)));
        tab.button("Store the plan").click();

        assertText(tab.find(".files"), tab.find("[role=alert]"));
    }

    @Test
    void andThePolicyWouldStopAScriptAnyway() {
        Assertions.assertThat(service.api().get("/").header("Content-Security-Policy"))
                .contains(
                        "default-src 'none'",
                        "script-src 'self' 'sha256-",
                        "img-src 'self' blob:;",
                        "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }

    private Stored storeMarkedUpDay() {
        String json = Samples.day().replaceAll("Order |Van |weight_kg", MARKUP);
        Stored stored = Samples.store(service.api().queryParams("name", MARKUP, "tag", MARKUP), json);
        Samples.reportLateDriver(service.api(), stored);
        return stored;
    }

    private void assertText(Locator... places) {
        for (Locator place : places) {
            assertThat(place.first()).containsText(MARKUP);
        }
        assertThat(tab.find("main img")).hasCount(0);
    }
}
