package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Api;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Repository;
import dev.routebook.testing.Today;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Has axe-core look at each page and dialog of a day that has gone wrong. */
@ResourceLock(Tab.BROWSER)
class AccessibilityIT {
    private static final String SERIOUS = """
            async () => (await axe.run({ resultTypes: ['violations'] })).violations
              .filter(({ impact }) => impact === 'serious' || impact === 'critical')
              .map(({ id, nodes }) => `${id}: ${nodes[0].html}`)""";

    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final Desk desk = new Desk(tab);
    private final String tag = Api.unique();
    private final PlanHandle plan = PlanHandle.store(api, "tag=" + tag, new Today("14:30").plan());

    @BeforeEach
    void liveABadMorning() {
        plan.report(0, "{'kind': 'DEPARTED', 'shipmentIndex': 33, 'outcome': 'FAILED', 'note': 'Shut'}")
                .expect(200);
        plan.edit("{'op': 'cancel', 'shipmentLabel': 'Order 4701'}").expect(200);
    }

    @ParameterizedTest
    @CsvSource({"LIGHT, 1280", "DARK, 360"})
    void thePages(ColorScheme scheme, int width) {
        tab.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        tab.page().setViewportSize(width, 800);
        String own = "/plans/" + plan.id();

        for (String path : List.of(
                "/?order=4711&tag=" + tag,
                own,
                own + "/desk",
                own + "/orders/33",
                "/routes/" + plan.routeId(0),
                "/compare?from=1&to=2&plan=" + plan.id(),
                "/statistics?tag=" + tag,
                "/places")) {
            tab.open(service, path);
            check();
            Object overflowing = tab.find("html").evaluate("page => page.scrollWidth > page.clientWidth");
            Assertions.assertThat(overflowing).as("%s scrolls sideways", path).isEqualTo(false);
        }
    }

    @Test
    void theDesksDialogs() {
        desk.open(service, plan);
        desk.card("Order 4734").click();
        assertThat(desk.dialog()).containsText("Places in which");
        check();
        tab.button("Change the order").click();
        desk.type("Label", " ");
        tab.button("Change").click();
        check();
        tab.button("Close").click();
        desk.withdraw("Van 4");
        check();
        tab.button("Details and links").click();
        check();
        tab.button("Close").click();

        for (String dialog : List.of("Report for the driver", "Its reports", "Driver's link")) {
            desk.openVan("Van 1");
            tab.button(dialog).click();
            assertThat(desk.dialog().getByText(Pattern.compile("Send the report|Retract|Make a link")))
                    .isVisible();
            check();
            tab.page().keyboard().press("Escape");
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = ColorScheme.class,
            names = {"LIGHT", "DARK"})
    void thePagesForPhones(ColorScheme scheme) {
        tab.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        Phone phone = new Phone(tab);
        phone.open(service, plan);
        check();
        phone.tap("Failed");
        check();
        phone.tap("Back", "Proof");
        check();
        phone.tap("Signature");
        check();

        tab.openOnPhone(
                service,
                "/track/#"
                        + LinkScope.tokenOf(
                                api.post(plan.path() + "/orders/15/links", null).expect(201)));
        check();
    }

    private void check() {
        Path axe = Repository.file(".ci/tools/node_modules/axe-core/axe.min.js");
        Prerequisites.require(Files.exists(axe), "npm ci --prefix .ci/tools");
        tab.page().evaluate(Samples.read(axe));
        Assertions.assertThat(tab.page().evaluate(SERIOUS)).as(tab.page().url()).isEqualTo(List.of());
    }
}
