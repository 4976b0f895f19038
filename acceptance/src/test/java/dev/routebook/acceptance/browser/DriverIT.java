package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Today;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** What a driver's taps do. Van 1 begins with Orders 4734, 4711 and 4716, and later picks Order 4719 up. */
@ResourceLock(Tab.BROWSER)
class DriverIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final Phone phone = new Phone(tab);
    private final PlanHandle plan = PlanHandle.store(api, "", new Today("13:00").plan());

    @Test
    void itShowsTheNextStopUnderTheThumbAndTakesAWrongTapBack() {
        phone.open(service, plan);
        phone.tap("Start the route", "Done");

        assertThat(phone.stop()).containsText(Pattern.compile("Order 4711.*Window.*Unloadcrates: 1, weight kg: 28"));
        assertThat(tab.link("Navigate"))
                .hasAttribute("href", Pattern.compile("destination=41\\.\\d+%2C-87.*travelmode=driving"));
        Assertions.assertThat(tab.button("Done").boundingBox().y).isGreaterThan(540);
        phone.tap("Failed");
        tab.field("Note on Order 4711").fill("<b>Nobody</b> home");
        phone.tap("It failed", "Undo: Failed, Order 4711");

        assertThat(phone.stop()).containsText("Order 4711");
        phone.awaitSent();
        Assertions.assertThat(Api.texts(plan.reports(0), "retracted")).containsExactly("false", "false", "true");
        Assertions.assertThat(plan.reports(0).at("/2/note").asText()).isEqualTo("<b>Nobody</b> home");
    }

    @Test
    void aDoubleTapServesOneStop() {
        phone.open(service, plan);

        tab.button("Done").dblclick();

        phone.awaitSent();
        Assertions.assertThat(Api.texts(plan.reports(0), "shipmentLabel")).containsExactly("Order 4734");
    }

    @Test
    void aFailedStopGetsASecondAttemptAndADoneOneCannotBeSkipped() {
        phone.open(service, plan);
        phone.tap("Failed", "It failed", "Done");

        phone.show("Order 4734");
        phone.tap("Arrived");
        phone.awaitSent();
        phone.tap("Done");

        phone.awaitSent();
        Assertions.assertThat(Api.texts(plan.read("/orders/33").get("attempts"), "outcome"))
                .containsExactly("FAILED", "SUCCEEDED");
        assertThat(phone.stop()).containsText(Pattern.compile("Next.*Order 4716"));
        phone.show("Order 4734");
        assertThat(tab.find(".thumb button")).hasText(new String[] {"It failed after all", "Next stop"});
    }

    @Test
    void endingWithStopsOpenAsksFirst() {
        phone.open(service, plan);
        phone.tap("Done", "End the day");
        assertThat(tab.find("[aria-label=Question]"))
                .containsText(Pattern.compile("with 11 stops open\\?.*Order 4711"));

        phone.tap("Keep going", "End the day", "End it anyway");

        phone.awaitSent();
        Assertions.assertThat(Api.texts(plan.reports(0), "kind")).containsExactly("DEPARTED", "ENDED");
        Assertions.assertThat(plan.read("/orders").at("/counts/NOT_ATTEMPTED").asInt())
                .isEqualTo(10);
    }

    @Test
    void aChangeOfRouteIsAnnouncedEvenAfterAReloadAndTakesNoTapUntilItIsRead() {
        phone.open(service, plan);
        plan.edit("{'op': 'cancel', 'shipmentLabel': 'Order 4734'}").expect(200);

        phone.refresh();
        assertThat(tab.find(".news")).containsText("No longer yours: Order 4734.");
        tab.page().reload();
        assertThat(tab.find(".thumb button")).hasText(new String[] {"OK"});
        phone.tap("OK");

        assertThat(phone.stop()).containsText("Order 4711");
    }

    @Test
    void undoOffersOnlyTheDriversOwnTaps() {
        phone.open(service, plan);
        phone.tap("Start the route");
        phone.awaitSent();
        plan.report(0, "{'kind': 'DEPARTED', 'shipmentIndex': 33}").expect(200);

        phone.refresh();

        assertThat(phone.stop()).containsText(Pattern.compile("Done.*Order 4734"));
        assertThat(tab.button("Undo: Start")).isVisible();
    }

    @Test
    void aWalkerIsNavigatedOnFoot() {
        ObjectNode day = (ObjectNode) PlanHandle.exampleDay();
        day.withObject("/request/model/vehicles/0").put("travelMode", "WALKING");

        phone.open(service, PlanHandle.store(api, "", day));

        assertThat(tab.link("Navigate")).hasAttribute("href", Pattern.compile("travelmode=walking"));
    }

    /** The taps fall on two orders, one of them a pair, so that they meet each other in every way. */
    @Test
    void thePhoneWorksOutWhatTheServiceWill() {
        Api driver = api.with("Authorization", "Bearer " + LinkScope.tokenOf(phone.open(service, plan)));
        Random random = new Random(14);
        List<String> stops = List.of(
                "'shipmentIndex': 10, 'isPickup': false",
                "'shipmentIndex': 18, 'isPickup': true",
                "'shipmentIndex': 18, 'isPickup': false");
        List<String> kinds = List.of(
                "'ARRIVED'", "'DEPARTED', 'outcome': 'SUCCEEDED'", "'DEPARTED', 'outcome': 'FAILED'", "'SKIPPED'");
        Instant start = Instant.now().minusSeconds(3_600);

        for (int round = 0; round < 40; round++) {
            JsonNode route = driver.read("/v1/driver/route");
            List<String> taps = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                String tap = "{'id': '%d-%d', 'time': '%s', 'kind': %s, %s}"
                        .formatted(
                                round,
                                i,
                                start.plusSeconds(300L * i),
                                kinds.get(random.nextInt(4)),
                                stops.get(random.nextInt(3)))
                        .replace('\'', '"');
                taps.add(tap);
                Object worked = tab.page().evaluate(STATES, List.of(route.toString(), tap));
                route = driver.post("/v1/driver/reports", tap).expect(200);
                Assertions.assertThat(worked)
                        .as("%s", taps)
                        .isEqualTo(tab.page().evaluate(STATES, Arrays.asList(route.toString(), null)));
            }
            Api.texts(route.get("reports"), "id")
                    .forEach(id -> driver.delete("/v1/driver/reports/" + id).expect(200));
        }
    }

    private static final String STATES = """
            async ([route, tap]) => {
              const { dayOf } = await import('/drive/day.js');
              const { stops } = dayOf(JSON.parse(route), tap ? [{ id: '', report: JSON.parse(tap) }] : []);
              return stops.map((stop) => `${stop.shipmentIndex} ${stop.isPickup} ${stop.state}`).sort();
            }""";
}
