package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.testing.Repository;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Tab.BROWSER)
class HomeIT {
    /** A leg of fifteen minutes, with its travel and its wait to be filled in. */
    private static final String ONE_LEG = """
            {"routes": [{"vehicleStartTime": "2026-06-02T08:00:00Z", "vehicleEndTime": "2026-06-02T08:15:00Z",
              "transitions": [{"startTime": "2026-06-02T08:00:00Z", "travelDuration": "%s", "waitDuration": "%s"}]}]}
            """;

    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();

    @Test
    void aCutOffFileIsRefusedWithItsPlace() {
        tab.expectRefusal(400);
        upload("{\"routes\": [\n{\"vehicleLabel\": ");

        assertThat(tab.find("[role=alert]")).containsText("line 2");
    }

    @Test
    void recomputeIsOfferedWhereItRepairsAndSaysThatCostsChangeToo() {
        upload(ONE_LEG.formatted("600s", "60s"));

        assertThat(tab.find("[role=alert]"))
                .containsText(Pattern.compile("replaces the costs that it states.*A leg's times don't add up"));
        tab.button("Recompute and store").click();
        assertThat(tab.find(".figures")).containsText("Waiting5 min");
        assertThat(tab.section("Map")).containsText("This plan has no positions");
    }

    @Test
    void recomputeIsNotOfferedWhereItFails() {
        tab.expectRefusal(422);
        upload(ONE_LEG.formatted("6000s", "60s"));

        assertThat(tab.find("[role=alert]")).containsText("A leg's times don't add up");
        assertThat(tab.button("Recompute and store")).hasCount(0);
    }

    @Test
    void vroomsFilesMayComeOneByOneAndTheirDayIsAskedForOnThePlansClock() {
        tab.open(service, "/");
        for (String part : List.of("input", "output")) {
            tab.find("input[type=file]")
                    .setInputFiles(Repository.file("bootstrap/src/test/resources/vroom/everything." + part + ".json"));
        }
        tab.find("#viewer select").selectOption("Pacific/Auckland");
        assertThat(tab.field("Plan's time zone")).hasValue("Pacific/Auckland");
        assertThat(tab.field("Day, for VROOM")).hasCount(0);

        tab.button("Store the plan").click();
        tab.field("Day, for VROOM").fill("2026-06-02");
        tab.button("Store the plan").click();

        assertThat(tab.find("h1")).hasText("everything");
        assertThat(tab.find(".heading")).containsText("2 Jun 2026, 0");
        assertThat(tab.section("Findings")).containsText("every check passed");
    }

    @Test
    void aStoreWhoseAnswerIsLostMakesOnePlan() {
        String name = UUID.randomUUID().toString();
        tab.open(service, "/");
        tab.find("input[type=file]").setInputFiles(Repository.file("examples/day.json"));
        tab.field("Name").first().fill(name);
        // Playwright can't send a form's files on, so the answer is lost in the page itself.
        tab.page().evaluate("""
                () => {
                  const { open } = XMLHttpRequest.prototype;
                  XMLHttpRequest.prototype.open = function (method, url) {
                    if (method === 'POST' && url.startsWith('/v1/plans')) {
                      XMLHttpRequest.prototype.open = open;
                      this.addEventListener('load', (event) => (event.stopImmediatePropagation(), this.onerror()));
                    }
                    open.call(this, method, url);
                  };
                }""");

        tab.button("Store the plan").click();
        assertThat(tab.find("[role=alert]")).containsText("may or may not be stored");
        tab.button("Store the plan").click();

        assertThat(tab.find("h1")).hasText(name);
        service.api().get("/v1/plans?name=" + name).then().body("plans", Matchers.hasSize(1));
    }

    @Test
    void triesAtOneDayAreNoticedAndOneStepKeepsOne() {
        String day = Samples.day().replace("2026-06-02", "2019-03-05");
        List<String> plans = Stream.generate(
                        () -> Samples.store(service.api(), day).plan())
                .limit(3)
                .toList();
        tab.open(service, plans.get(1));
        assertThat(tab.section("Other plans for this day").locator("li")).hasCount(2);

        tab.button("Keep this one, and make those drafts").click();

        assertThat(tab.section("Other plans for this day")).hasCount(0);
        service.api()
                .get("/v1/stats?from=2019-03-05&to=2019-03-05")
                .then()
                .body("groups[0].routeCount", Matchers.is(4));
    }

    @Test
    void aMistypedAddressGetsAPageThatSaysSo() {
        tab.open(service, "/plans");
        assertThat(tab.find("h1")).hasText("Plans");

        tab.expectRefusal(404);
        tab.open(service, "/statistcs");

        assertThat(tab.find("[role=alert]")).hasText("There is no page at this address.");
    }

    @Test
    void aResponseAndItsRequestMayBeDroppedTogether() {
        var solved = PlanGenerator.seeded(7).routes(2).visitsPerRoute(3).generate();
        List<String> files =
                List.of(RequestJson.of(solved.request()), new String(JsonWriter.WHOLE.toBytes(solved.plan()), UTF_8));
        Page page = tab.open(service, "/");

        JSHandle dropped = page.evaluateHandle("""
                files => {
                  const dropped = new DataTransfer();
                  files.forEach((text, i) => dropped.items.add(new File([text], `monday-${i}.json`)));
                  return dropped;
                }""", files);
        tab.find(".drop").dispatchEvent("drop", Map.of("dataTransfer", dropped));
        tab.button("Store the plan").click();

        assertThat(tab.find("h1")).hasText("monday-0");
        assertThat(tab.find(".map .pin")).hasCount(6);
        assertThat(tab.link("ZIP")).isVisible();
    }

    @Test
    void plansAreFilteredAndPaged() {
        String tag = UUID.randomUUID().toString();
        for (int i = 0; i <= 20; i++) {
            Samples.store(
                    service.api().queryParams("tag", tag, "name", "Plan " + i), ONE_LEG.formatted("600s", "300s"));
        }
        tab.open(service, "/");
        Locator rows = tab.section("Stored plans").locator("tbody tr");

        tab.find("[name=tag]").fill(tag);
        tab.button("Filter").click();
        assertThat(tab.link("Clear")).isVisible();
        assertThat(rows).hasCount(20);
        tab.link("Older").click();
        assertThat(rows).hasCount(1);
        assertThat(rows).containsText("Plan 0");

        tab.open(service, "/?from=2026-06-03&tag=" + tag);
        assertThat(tab.section("Stored plans")).containsText("No plan matches");
    }

    private void upload(String json) {
        tab.open(service, "/");
        tab.find("input[type=file]")
                .setInputFiles(new FilePayload("plan.json", "application/json", json.getBytes(UTF_8)));
        tab.button("Store the plan").click();
    }
}
