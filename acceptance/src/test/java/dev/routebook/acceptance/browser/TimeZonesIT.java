package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import dev.routebook.acceptance.browser.Samples.Stored;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Repository;
import java.util.UUID;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The example starts at 12:30 UTC on 2 June, which is past midnight in Auckland. */
@ResourceLock(Tab.BROWSER)
class TimeZonesIT {
    private static final String AUCKLAND = "Pacific/Auckland";

    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final String word = UUID.randomUUID().toString().replace("-", "");

    @Test
    void aPlanGoesByItsOwnZoneUntilTheViewerChoosesAnother() {
        Stored stored = store(AUCKLAND);
        tab.open(service, stored.route());
        assertHeading("Wed 3 Jun 2026, 01:00", "Auckland time");
        Page page = tab.open(service, stored.plan());
        assertHeading("Wed 3 Jun 2026, 00:30", "Auckland time");
        Download csv = page.waitForDownload(() -> tab.link("CSV").click());
        Assertions.assertThat(Samples.read(csv.path())).contains("01:29:35", ",end,", ",Order 4729,");

        chooseZone("Asia/Tokyo");
        assertHeading("Tue 2 Jun 2026, 21:30", "Tokyo time");
        chooseZone("");
        assertHeading("Wed 3 Jun 2026, 00:30", "Auckland time");

        tab.link("Open the desk").click();
        assertThat(tab.section("Vans")).containsText("01:29");
        assertThat(tab.find(".heading").first()).containsText("Auckland time");
    }

    @Test
    void listsSearchesAndStatisticsGoByEachPlansOwnDay() {
        store(AUCKLAND);
        store("UTC-05:00");

        tab.open(service, "/?from=2026-06-03&tag=" + word + "&order=" + word);
        assertThat(tab.find("td[data-title=Day]")).hasText(new String[] {"Wed 3 Jun 2026Auckland time"});
        assertThat(tab.find("td[data-title=When]")).hasText(new String[] {
            "Tue 2 Jun 2026, 08:29 – 08:44UTC-05:00 · Delivery", "Wed 3 Jun 2026, 01:29 – 01:44Auckland time · Delivery"
        });
        tab.open(service, "/statistics?tag=" + word);
        assertThat(tab.find("td[data-title=Day]")).hasText(new String[] {"Wed 3 Jun 2026", "Tue 2 Jun 2026"});
        assertThat(tab.find("main")).containsText("Days go by each plan's own time zone: Auckland time, UTC-05:00.");

        chooseZone("UTC");
        assertThat(tab.find("td[data-title=Day]")).hasText(new String[] {"Tue 2 Jun 2026"});
        assertThat(tab.find("main")).containsText("Days go by UTC.");
        tab.open(service, "/?from=2026-06-03&tag=" + word);
        assertThat(tab.section("Stored plans")).containsText("No plan matches");
    }

    @Test
    void aPlanIsStoredInTheZoneThatTheFormShowsAndCanBeGivenAnother() {
        tab.open(service, "/");
        assertThat(tab.field("Plan's time zone")).hasValue("UTC");
        chooseZone(AUCKLAND);
        assertThat(tab.field("Plan's time zone")).hasValue(AUCKLAND);
        tab.find("input[type=file]").setInputFiles(Repository.file("examples/day.json"));
        tab.field("Plan's time zone").selectOption("Asia/Singapore");
        tab.button("Store the plan").click();
        assertHeading("Wed 3 Jun 2026, 00:30", "Auckland time");
        chooseZone("");
        assertHeading("Tue 2 Jun 2026, 20:30", "Singapore time");

        tab.button("Name and status").click();
        tab.field("Plan's time zone").selectOption("America/Chicago");
        tab.button("Save").click();
        assertHeading("Tue 2 Jun 2026, 07:30", "Chicago time");
    }

    private Stored store(String zone) {
        return Samples.store(
                service.api().queryParams("timeZone", zone, "tag", word),
                Samples.day().replace("Order 4711", word));
    }

    private void chooseZone(String name) {
        tab.find("#viewer select").selectOption(name);
    }

    private void assertHeading(String start, String zone) {
        assertThat(tab.find(".heading")).containsText(start);
        assertThat(tab.find(".heading")).containsText(zone);
    }
}
