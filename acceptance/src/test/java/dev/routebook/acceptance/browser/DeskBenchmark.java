package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Holds the time from a drop until the board shows its result against the API's own time for that edit, both as the
 * browser sees them. It is no test, and runs only when it is named.
 */
@ResourceLock(Tab.BROWSER)
class DeskBenchmark {
    private static final int WARM_UP = 30;
    private static final int MEASURED = 40;

    private static final String WATCH_DROP = """
            () => {
              window.shown = new Promise((done) => addEventListener('pointerup', () => {
                const dropped = performance.now();
                new MutationObserver((_, watching) => {
                  watching.disconnect();
                  // Asking for a size makes the browser lay the page out.
                  document.body.offsetHeight;
                  done(performance.now() - dropped);
                }).observe(document.querySelector('.steps'), { childList: true, subtree: true });
              }, { once: true, capture: true }));
            }""";

    private static final String ASK_API = """
            async (id) => {
              const { steps } = JSON.parse(sessionStorage[`routebook.steps.${id}`]);
              const body = JSON.stringify({ operations: steps.map((step) => step.operation) });
              const asked = performance.now();
              await (await fetch(`/v1/plans/${id}/edits?dryRun=true`, { method: 'POST', body })).json();
              return performance.now() - asked;
            }""";

    @RegisterExtension
    final Tab tab = new Tab();

    @Test
    void aDragAmongTwoThousandStops() {
        Service service = Service.shared();
        PlanHandle plan = PlanHandle.store(
                new Api(service::api),
                "",
                PlanGenerator.seeded(1).routes(20).visitsPerRoute(100).generate());
        Desk desk = new Desk(tab);
        Page page = desk.open(service, plan);
        List<Double> drags = new ArrayList<>();
        List<Double> calls = new ArrayList<>();

        for (int round = 0; round < WARM_UP + MEASURED; round++) {
            String order = desk.column("Van 0").locator(".what").nth(round % 5).textContent();
            page.evaluate(WATCH_DROP);
            desk.step(
                    () -> desk.drag(order, desk.column("Van 1").locator(".stop").nth(3)));
            drags.add(((Number) page.evaluate("() => window.shown")).doubleValue());
            page.waitForTimeout(200);
            calls.add(((Number) page.evaluate(ASK_API, plan.id())).doubleValue());
            tab.button("Undo").click();
            assertThat(desk.steps()).hasCount(0);
        }

        System.out.printf(
                Locale.ROOT,
                "A drag shows after %.1f ms, and the API answers after %.1f ms: %.2f times as long%n",
                median(drags),
                median(calls),
                median(drags) / median(calls));
    }

    private static double median(List<Double> times) {
        return times.stream()
                .skip(WARM_UP)
                .sorted()
                .skip(MEASURED / 2)
                .findFirst()
                .orElseThrow();
    }
}
