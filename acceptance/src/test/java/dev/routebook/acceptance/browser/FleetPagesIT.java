package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.routebook.acceptance.browser.Samples.Stored;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Repository;
import io.restassured.specification.RequestSpecification;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** North and south each have one plan. Tests store only into east and west. */
@ResourceLock(Tab.BROWSER)
class FleetPagesIT {
    private static final String ADMIN = "admin-0123456789abcdef";
    private static final String SOUTH = "south-0123456789abcdef";
    /** Reads north, and writes south. */
    private static final String ONLOOKER = "onlooker-0123456789abcdef";

    private static final String EAST_AND_WEST = "east-and-west-0123456789abcdef";

    private static Service service;
    private static Stored northern;
    private static Stored southern;

    @RegisterExtension
    final Tab tab = new Tab();

    @BeforeAll
    static void start() {
        service = Service.launch()
                .env("ROUTEBOOK_AUTH_WRITER_KEYS", ADMIN)
                .env("ROUTEBOOK_AUTH_FLEETS_NORTH_READER_KEYS", ONLOOKER)
                .env("ROUTEBOOK_AUTH_FLEETS_SOUTH_WRITER_KEYS", SOUTH + "," + ONLOOKER)
                .env("ROUTEBOOK_AUTH_FLEETS_EAST_WRITER_KEYS", EAST_AND_WEST)
                .env("ROUTEBOOK_AUTH_FLEETS_WEST_WRITER_KEYS", EAST_AND_WEST)
                .start();
        northern = store("north", "Northern");
        southern = store("south", "Southern");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void aCallerWithSeveralFleetsNarrowsTheListTheSearchAndTheStatistics() {
        signIn(ONLOOKER, "/?order=4711");
        assertThat(cells("Stored plans", "Fleet")).hasText(new String[] {"south", "north"});
        assertThat(cells("Find an order", "Fleet")).hasText(new String[] {"south", "north"});

        tab.page().setViewportSize(360, 740);
        Assertions.assertThat(tab.find("html, .table")
                        .evaluateAll("boxes => boxes.filter(box => box.scrollWidth > box.clientWidth).length"))
                .isEqualTo(0);

        tab.find("#fleet").focus();
        tab.find("#fleet").selectOption("north");
        assertThat(cells("Stored plans", "Plan")).hasText(new String[] {"Northern"});
        assertThat(cells("Find an order", "Plan")).hasText(new String[] {"Northern"});
        assertThat(tab.find("#fleet")).isFocused();
        assertThat(tab.field("Store in fleet").locator("option")).hasText(new String[] {"south"});
        tab.find("[name=q]").fill("Southern");
        tab.button("Filter").click();
        assertThat(tab.section("Stored plans")).containsText("No plan matches");

        tab.open(service, "/statistics?groupBy=fleet");
        assertThat(cells("Chart", "Fleet")).hasCount(2);
        tab.find("#fleet").selectOption("south");
        tab.button("Show").click();
        assertThat(cells("Chart", "Fleet")).hasText(new String[] {"south"});
    }

    @Test
    void changesAreOfferedOnlyInAFleetThatTheCallerMayWrite() {
        signIn(ONLOOKER, northern.plan());
        assertThat(tab.find("h1")).hasText("Northern");
        assertThat(tab.find(".heading")).containsText("Fleet north");
        assertThat(tab.button("Delete")).hasCount(0);
        tab.link("Open the desk").click();
        tab.find(".tops button[title='Van 1']").click();
        assertThat(tab.find("dialog button")).hasText(new String[] {"Close"});
        assertThat(tab.section("Changes")).hasCount(0);
        tab.open(service, northern.route());
        assertThat(tab.find(".heading")).containsText("Fleet north");
        assertThat(tab.button("Report a delay")).hasCount(0);

        tab.open(service, southern.route());
        assertThat(tab.button("Report a delay")).isVisible();
        tab.open(service, southern.plan());
        assertThat(tab.button("Delete")).isVisible();
        tab.link("Open the desk").click();
        assertThat(tab.button("Add an order")).isVisible();
    }

    @Test
    void aCallerWithOneFleetHasNothingToChooseAndSeesNoOther() {
        signIn(SOUTH, "/?order=4711");
        assertThat(cells("Stored plans", "Plan")).hasText(new String[] {"Southern"});
        assertThat(tab.find("main")).not().containsText("leet");
        tab.open(service, "/statistics");
        assertThat(tab.find("main")).not().containsText("leet");
        tab.open(service, southern.plan());
        assertThat(tab.find(".heading")).containsText("Fleet south");

        tab.expectRefusal(404);
        tab.open(service, northern.plan());
        assertThat(tab.find("h1")).hasText("This page can't be shown");
    }

    @Test
    void whereThereIsOnlyTheDefaultFleetThePagesNameNone() {
        Service plain = Service.shared();
        tab.open(plain, Samples.store(plain.api(), Samples.day()).plan());
        assertThat(tab.find(".heading")).not().containsText("Fleet");
        tab.open(plain, "/");
        assertThat(tab.find("#fleet").or(tab.field("Store in fleet"))).hasCount(0);
    }

    @Test
    void aWriterOfSeveralChoosesWhereToStoreAndWhatOfThatFleetToSupersede() {
        store("east", "Eastern");
        store("west", "Western");
        signIn(EAST_AND_WEST, "/");
        Locator fleet = tab.field("Store in fleet");
        Locator rivals = tab.field("Takes the place of").locator("option");
        assertThat(fleet).hasValue("");

        tab.find("input[type=file]").setInputFiles(Repository.file("examples/day.json"));
        fleet.selectOption("east");
        assertThat(rivals).containsText(new String[] {"No other plan", "Eastern"});
        fleet.selectOption("west");
        assertThat(rivals).containsText(new String[] {"No other plan", "Western"});
        assertThat(rivals).hasCount(2);
        tab.button("Store the plan").click();

        assertThat(tab.find(".heading")).containsText("Fleet west");
    }

    @Test
    void aWriterOfEveryFleetStoresInTheDefaultOneUnlessTheAddressNamesAnother() {
        signIn(ADMIN, "/");
        assertThat(tab.field("Store in fleet")).hasValue("default");
        tab.open(service, "/?fleet=brand-new");
        assertThat(tab.field("Store in fleet")).hasValue("brand-new");
    }

    private static Stored store(String fleet, String name) {
        RequestSpecification admin = service.api().header("Authorization", "Bearer " + ADMIN);
        return Samples.store(admin.queryParams("fleet", fleet, "name", name), Samples.day());
    }

    private void signIn(String key, String path) {
        Page page = tab.open(service, path);
        tab.field("API key").fill(key);
        tab.button("Sign in").click();
        page.waitForURL(service.baseUri() + path);
    }

    private Locator cells(String section, String column) {
        return tab.section(section).locator("td[data-title=" + column + "]");
    }
}
