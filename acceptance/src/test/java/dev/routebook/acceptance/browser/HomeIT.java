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
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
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
    void recomputeIsOfferedWhereItRepairs() {
        tab.expectRefusal(422);
        upload(ONE_LEG.formatted("600s", "60s"));

        assertThat(tab.find("[role=alert]")).containsText("A leg's times don't add up");
        tab.button("Recompute and store").click();
        assertThat(tab.find(".figures")).containsText("Waiting5 min");
        assertThat(tab.section("Map")).containsText("This plan has no positions");
    }

    @Test
    void recomputeIsNotOfferedWhereItFails() {
        tab.expectRefusal(422);
        tab.expectRefusal(422);
        upload(ONE_LEG.formatted("6000s", "60s"));

        assertThat(tab.find("[role=alert]")).containsText("A leg's times don't add up");
        assertThat(tab.button("Recompute and store")).hasCount(0);
    }

    @Test
    void vroomsPlanIsStoredOnTheDayThatIsChosen() {
        tab.open(service, "/");
        tab.field("Day, for VROOM").fill("2026-06-02");
        tab.find("input[type=file]")
                .setInputFiles(Stream.of("input", "output")
                        .map(part -> Repository.file("bootstrap/src/test/resources/vroom/everything." + part + ".json"))
                        .toArray(Path[]::new));
        tab.button("Store the plan").click();

        assertThat(tab.find("h1")).hasText("everything");
        assertThat(tab.find(".heading")).containsText("2 Jun 2026");
        assertThat(tab.section("Findings")).containsText("every check passed");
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
