package dev.routebook.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.finding.Code;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The modules that put figures and findings into words, called in the browser that runs them. */
@ResourceLock(Tab.BROWSER)
class WordingIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private Page page;

    @BeforeEach
    void open() {
        page = tab.open(Service.shared(), "/");
    }

    @Test
    void everyFindingHasATitle() {
        Object titled = page.evaluate(
                "async () => Object.keys((await import('/assets/lib/finding-titles.js')).FINDING_TITLES)");

        assertThat(titled)
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(Code.values()).map(Code::name).toList());
    }

    @Test
    void durationsRoundToTheUnitThatFits() {
        assertThat(List.of(0, 400, 59_400, 59_600, 3_570_000, 93_900_000, -90_000))
                .map(millis -> call("units", "duration", millis))
                .containsExactly("0 min", "under 1 s", "59 s", "1 min", "1 h", "26 h 5 min", "−2 min");
    }

    @Test
    void aMessageIsPutInThePagesTermsButKeepsWhatItQuotes() {
        Map<String, String> plain = Map.of(
                "Visit 2 starts at 2026-06-02T14:14:12Z, 852s late.", "Stop 3 starts at 2 Jun 14:14, 14 min late.",
                "Loads are {crates=3, 20s=-40} on transition 0.", "Loads are 3 crates, -40 20s on leg 1.",
                "The type \"visit 2 for 90s\" is unknown.", "The type \"visit 2 for 90s\" is unknown.");

        plain.forEach((message, expected) -> assertThat(call("findings", "plainMessage", Map.of("message", message)))
                .isEqualTo(expected));
    }

    @Test
    void anAxisHasNoTickForTheHourThatTheClocksSkip() {
        call("time", "chooseZone", "Europe/Paris");
        Map<String, Double> night =
                Map.of("start", millis("2026-03-28T23:00:00Z"), "end", millis("2026-03-29T02:00:00Z"));

        assertThat(call("ticks", "ticks", night, 3_600_000))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .extracting("text")
                .containsExactly("29 Mar", "01:00", "03:00", "04:00");
    }

    private static double millis(String time) {
        return (double) Instant.parse(time).toEpochMilli();
    }

    private Object call(String module, String function, Object... arguments) {
        return page.evaluate(
                "async ([module, name, args]) => (await import(`/assets/lib/${module}.js`))[name](...args)",
                List.of(module, function, List.of(arguments)));
    }
}
