package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.testing.Envelope;
import dev.routebook.testing.Repository;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large plans stay quick because little of them is on the page at once, which is what these check. */
@ResourceLock(Tab.BROWSER)
class LargePlansIT {
    private static final int MAX_ELEMENTS = 6_000;

    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"moderate-merged | 8 | 1,098", "moderate-local | 86 | 867"})
    void aSolversPlan(String name, int vehicles, String stops) {
        String json = Envelope.of(
                Samples.read(Repository.sample("corpus/" + name + ".request.json")),
                Samples.read(Repository.sample("corpus/" + name + ".response.json")));

        explore(json, vehicles, stops);
    }

    @ParameterizedTest
    @CsvSource({"100, 100", "1, 10000"})
    void tenThousandVisits(int vehicles, int visitsEach) {
        var solved = PlanGenerator.seeded(1)
                .routes(vehicles)
                .visitsPerRoute(visitsEach)
                .generate();

        explore(Envelope.of(solved), vehicles, "10,000");
    }

    private void explore(String json, int vehicles, String stops) {
        Page page = tab.open(service, Samples.store(service.api(), json).plan());
        assertThat(tab.find(".figures")).containsText("Stops" + stops);

        tab.find(".timeline").evaluate("view => view.scrollTop = view.scrollHeight");
        tab.find(".lane[data-row='" + (vehicles - 1) + "'] .name").click();
        page.keyboard().press("ArrowRight");
        assertThat(tab.find(".pin.chosen")).hasText("1");
        assertNoNumberCoversAnother();
        Assertions.assertThat(tab.find("main *").count()).isLessThan(MAX_ELEMENTS);

        for (int i = 0; i < 12; i++) {
            page.keyboard().press("+");
        }
        assertThat(tab.find(".track .chosen")).isInViewport();

        tab.link("Open the route").click();
        assertThat(tab.find(".stops [aria-current] button")).hasText(Pattern.compile("^1\\. "));
        assertThat(tab.find(".pin.chosen")).hasText("1");
        assertNoNumberCoversAnother();
        Assertions.assertThat(tab.find("main *").count()).isLessThan(MAX_ELEMENTS);
    }

    private void assertNoNumberCoversAnother() {
        Object covered = tab.find(".map .marker:has(.pin)").evaluateAll("""
                pins => {
                  const places = pins.map(pin => pin.getBoundingClientRect());
                  const near = (a, b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < 16;
                  return places.filter(a => places.some(b => near(a, b))).length;
                }""");
        Assertions.assertThat(covered).isEqualTo(0);
    }
}
