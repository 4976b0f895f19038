package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.hamcrest.Matchers.is;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.routebook.acceptance.browser.Samples.Stored;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.PlanHandle;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Tab.BROWSER)
class PlanPageIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();

    @Test
    void aChoiceInOneViewIsMarkedInTheOthers() {
        Stored stored = Samples.store(service.api(), Samples.day());
        Samples.reportLateDriver(service.api(), stored);
        tab.open(service, stored.plan());

        tab.section("Findings").getByText("Order 4709").click();
        assertChosen("4", "Order 4709");

        tab.find(".track .flagged").first().click();
        assertChosen("3", "Order 4716");
        assertThat(tab.find("[aria-pressed=true]")).containsText("Order 4716");

        tab.find(".pin:not(.faded):text-is('7')").click();
        assertChosen("7", "Order 4735");
        assertThat(tab.find("[aria-pressed=true]")).hasCount(0);
    }

    @Test
    void aChoiceOutlastsAChangeOfZoneAndAReload() {
        Page page =
                tab.open(service, Samples.store(service.api(), Samples.day()).plan());
        tab.find(".lane[data-row='0'] .visit").nth(1).click();
        assertThat(tab.section("Selection")).containsText("13:29–13:44");

        tab.field("Time zone").selectOption("Asia/Tokyo");
        assertThat(tab.section("Selection")).containsText("22:29–22:44");

        page.reload();
        assertChosen("2", "Order 4711");
        assertThat(tab.section("Selection")).containsText("22:29–22:44");
    }

    @Test
    void theTimelineZoomsAndDescribesWhatIsPointedAt() {
        tab.open(service, Samples.store(service.api(), Samples.day()).plan());
        Locator lunch = tab.find(".lane[data-row='0'] .break");
        tab.find(".lane[data-row='0'] .visit:text-is('8')").click();
        double fitted = lunch.boundingBox().width;

        tab.button("Zoom the timeline in").click();
        lunch.hover();

        assertThat(tab.find(".tip")).containsText("BreakVan 1 · 16:43–17:13 · 30 min");
        Assertions.assertThat(lunch.boundingBox().width).isCloseTo(2 * fitted, Assertions.within(1.0));
    }

    @Test
    void eachVehicleHasItsOwnShapeAndALinkToItsRoute() {
        tab.open(service, Samples.store(service.api(), Samples.day()).plan());
        String shapes = "marks => new Set(marks.map(mark => getComputedStyle(mark).borderRadius)).size";
        assertThat(tab.find(".pin")).hasCount(49);
        Assertions.assertThat(tab.find(".pin").evaluateAll(shapes)).isEqualTo(4);

        assertThat(tab.section("Vehicles")).containsText("Van 312:30–19:397 h 9 min1326.9 km302.13");
        tab.link("Van 3").click();

        assertThat(tab.find(".stops tbody tr")).hasCount(13);
    }

    @Test
    void theKeyboardReachesAStopAndItsRoute() {
        Page page =
                tab.open(service, Samples.store(service.api(), Samples.day()).plan());

        tab.find(".timeline").focus();
        List.of("ArrowDown", "ArrowRight", "ArrowRight").forEach(page.keyboard()::press);
        assertChosen("2", "Order 4711");
        page.keyboard().press("Enter");

        assertThat(tab.find(".stops [aria-current]")).containsText("Order 4711");
    }

    @Test
    void theSliderDrivesAVehicleFromStopToStop() {
        tab.open(service, Samples.store(service.api(), Samples.day()).route());

        // Van 1 starts at 13:00, is at its first stop until 13:22, and at its second from 13:29.
        tab.field("Time of day").fill("10");
        Assertions.assertThat(pixelsFromVehicleTo("1")).isLessThan(1);
        tab.field("Time of day").fill("26");
        Assertions.assertThat(List.of(pixelsFromVehicleTo("1"), pixelsFromVehicleTo("2")))
                .allMatch(apart -> apart > 10);
        tab.field("Time of day").fill("35");
        Assertions.assertThat(pixelsFromVehicleTo("2")).isLessThan(1);
    }

    @Test
    void aDelayIsNotSavedOverSomeoneElsesChange() {
        Stored stored = Samples.store(service.api(), Samples.day());
        tab.open(service, stored.route());
        tab.button("Report a delay").click();
        tab.button("Preview").click();
        assertThat(tab.button("Save as a new revision")).isEnabled();

        Samples.reportLateDriver(service.api(), stored);
        tab.expectRefusal(412);
        tab.button("Save as a new revision").click();

        assertThat(tab.find("[role=alert]")).containsText("Someone else has changed this since you opened it");
        service.api().get("/v1" + stored.route()).then().body("revision", is(2));
    }

    @Test
    void aDeletedPlanSaysThatItIsGone() {
        Stored stored = Samples.store(service.api(), Samples.day());
        tab.open(service, stored.plan());

        tab.button("Delete").click();
        tab.button("Delete it").click();
        assertThat(tab.find("h1")).hasText("Plans");

        tab.expectRefusal(404);
        tab.open(service, stored.route());
        assertThat(tab.find("[role=alert]")).containsText("it may have been deleted");
    }

    @Test
    void aRouteCarriesItsPlansNameStatusAndCaveats() {
        ObjectNode response = (ObjectNode) PlanHandle.exampleDay().get("response");
        response.withObject("/metrics").put("totalCost", 5);
        Stored stored =
                Samples.store(service.api().queryParams("name", "A try", "status", "DRAFT"), response.toString());

        tab.open(service, stored.route());
        assertThat(tab.find(".heading")).containsText("A tryDraft");
        assertThat(tab.section("Findings")).containsText("time windows and limits weren't checked");
        tab.link("A try").click();

        assertThat(tab.section("Findings")).containsText("Costs don't add up");
    }

    @Test
    void nothingScrollsSidewaysOnAPhone() {
        Stored stored = Samples.store(service.api(), Samples.day());
        Samples.reportLateDriver(service.api(), stored);
        String comparison = stored.route().replace("/routes/", "/compare?from=1&to=2&route=");

        for (String path : List.of("/?order=Order+4711", stored.plan(), stored.route(), comparison, "/statistics")) {
            tab.open(service, path).setViewportSize(360, 740);
            Object overflowing = tab.find("html, .table")
                    .evaluateAll("boxes => boxes.filter(box => box.scrollWidth > box.clientWidth).length");
            Assertions.assertThat(overflowing).as(path).isEqualTo(0);
        }
    }

    private void assertChosen(String number, String order) {
        assertThat(tab.find(".track .chosen")).hasText(number);
        assertThat(tab.find(".pin.chosen")).hasText(number);
        assertThat(tab.section("Selection")).containsText(number + ". " + order);
    }

    private double pixelsFromVehicleTo(String stop) {
        BoundingBox vehicle = tab.find(".vehicle").boundingBox();
        BoundingBox pin = tab.find(".pin:text-is('" + stop + "')").boundingBox();
        return Math.hypot(
                vehicle.x + vehicle.width / 2 - pin.x - pin.width / 2,
                vehicle.y + vehicle.height / 2 - pin.y - pin.height / 2);
    }
}
