package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Repository;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** A dispatcher's day with the example plan, from an empty store on. */
@ResourceLock(Tab.BROWSER)
class DispatcherIT {
    @RegisterExtension
    final Tab tab = new Tab();

    @Test
    void storesAPlanFindsAnOrderReportsADelayAndDownloadsTheResult() {
        try (Service service = Service.launch().start()) {
            Page page = tab.open(service, "/");
            assertThat(tab.section("Stored plans")).containsText("No plan is stored yet");

            storeTheExample();
            findTheOrder();
            reportTheDelay();

            Download csv = page.waitForDownload(() -> tab.link("CSV").click());
            Assertions.assertThat(Samples.read(csv.path()).lines())
                    .anySatisfy(row -> Assertions.assertThat(row).contains("Order 4711", "08:54:35"));

            tab.link("With revision 1").click();
            assertThat(tab.section("Totals")).containsText("+12.29");
            assertThat(tab.section("Shipments that changed")).containsText("Order 4711RetimedVan 1+25 min");

            tab.link("Statistics").click();
            // The routes' costs: 266.67 + 269.11 + 302.13 + 273.80, and 12.29 for the delay.
            assertThat(tab.section("Chart").locator("tbody tr")).hasText("Tue 2 Jun 20264101.6 km25 h 47 min1,374.001");
            tab.field("Group by").selectOption("vehicle");
            tab.button("Show").click();
            assertThat(tab.section("Chart").locator(".bar")).hasCount(4 * 3);
        }
    }

    @Test
    void takesBackASavedDelay() {
        try (Service service = Service.launch().start()) {
            tab.open(service, "/");
            storeTheExample();
            findTheOrder();
            reportTheDelay();

            tab.button("Report a delay").click();
            assertThat(tab.find("dialog")).containsText("Saved: reaches 2. Order 4711 no earlier than 08:54.");
            tab.button("Take back").click();

            assertThat(tab.find(".heading")).containsText("Revision 3");
            assertThat(tab.section("Findings")).not().containsText("after its time window closes");
        }
    }

    private void storeTheExample() {
        tab.find("input[type=file]").setInputFiles(Repository.file("examples/day.json"));
        tab.button("Store the plan").click();

        assertThat(tab.find(".lane .name")).hasText(new String[] {"Van 1", "Van 2", "Van 3", "Van 4"});
        assertThat(tab.find(".track .visit")).hasCount(49);
        assertThat(tab.find(".map .pin")).hasCount(49);
        assertThat(tab.section("Skipped shipments")).containsText("Over a vehicle's capacity (weight kg)Order 4729");
        assertThat(tab.find(".heading")).containsText("Tue 2 Jun 2026, 12:30");
        tab.button("Show in Chicago time").click();
        assertThat(tab.find(".heading")).containsText("Tue 2 Jun 2026, 07:30");
    }

    private void findTheOrder() {
        tab.link("Plans").click();
        tab.find("[name=order]").fill("4711");
        tab.button("Find").click();
        assertThat(tab.section("Find an order")).containsText("Tue 2 Jun 2026, 08:29");
        tab.link("Van 1, stop 2").click();

        assertThat(tab.find(".stops [aria-current]")).containsText("Order 4711");
        assertThat(tab.section("Load")).containsText("weight kgpeak 488 of 1,000");
        assertThat(tab.section("Costs")).containsText("Total266.67");
    }

    private void reportTheDelay() {
        tab.button("Report a delay").click();
        tab.field("Minutes late").fill("25");
        assertThat(tab.button("Save as a new revision")).isDisabled();
        tab.button("Preview").click();

        assertThat(tab.find("dialog")).containsText("2 time windows missed");
        assertThat(tab.find("dialog tbody tr").nth(1)).containsText("3. Order 471608:00–09:0008:49 09:14 ▲14 min late");
        tab.button("Save as a new revision").click();

        assertThat(tab.find(".heading")).containsText("Revision 2");
        assertThat(tab.section("Revisions").locator("tbody tr")).containsText(new String[] {"Rescheduled", "Stored"});
        assertThat(tab.section("Findings")).containsText("Stop 3 starts at 09:14, 14 min after its time window closes");
    }
}
