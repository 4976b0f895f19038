package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.testing.Api;
import dev.routebook.testing.Envelope;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Repository;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** One dispatcher's changes, on a plan that isn't followed. The newest step is listed first. */
@ResourceLock(Tab.BROWSER)
class EditorIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final Desk desk = new Desk(tab);
    private PlanHandle plan;
    private Page page;

    @Test
    void draggingShowsTheResultBeforeItIsSaved() {
        edit(Samples.day());
        page.setViewportSize(1800, 1000);

        desk.step(() -> desk.drag("Order 4711", desk.card("Van 2", "Order 4727")));
        assertThat(desk.steps()).hasText(new String[] {"Order 4711 to Van 2, stop 1Take back"});
        desk.step(() -> desk.drag("Order 4729", desk.column("Van 5")));
        assertThat(desk.changes()).containsText(Pattern.compile("Load outside its limit.*Van 5 · Order 4729"));
        assertThat(tab.find(".lane .name")).hasCount(5);
        desk.step(() -> desk.drag("Order 4704", desk.column("Skipped")));
        assertThat(desk.changes()).containsText(Pattern.compile("1 dropped.*1 \\(1 mandatory\\)"));
        desk.step(() -> desk.drag("Order 4732", desk.card("Van 3", "Order 4739")));
        assertThat(desk.card("Van 3", "Order 4732").locator(".grip")).hasText("1");
        Assertions.assertThat(plan.read().get("revision").asInt()).isOne();

        desk.save();
        tab.link("Plan and history").click();
        assertThat(tab.section("History").locator("tbody tr").first())
                .containsText("Moved Order 4711 from Van 1 to Van 2");
        assertThat(tab.section("Skipped shipments")).containsText("Order 4704");
    }

    @Test
    void aFingerDragsToo() {
        edit(Samples.day());
        CDPSession screen = page.context().newCDPSession(page);
        BoundingBox from = desk.card("Order 4711").locator(".grip").boundingBox();
        BoundingBox to = desk.card("Order 4727").boundingBox();

        touch(screen, "touchStart", from.x + 8, from.y + 8);
        for (int step = 1; step <= 6; step++) {
            touch(
                    screen,
                    "touchMove",
                    from.x + 8 + (to.x + 60 - from.x) * step / 6,
                    from.y + 4 + (to.y - from.y) * step / 6);
        }
        screen.send("Input.dispatchTouchEvent", json("{type: touchEnd, touchPoints: []}"));

        assertThat(desk.steps()).containsText("Order 4711 to Van 2, stop 1");
    }

    @Test
    void quickPressesAllCountAndOneMoveIsOneStep() {
        edit(Samples.day());
        tab.find("[role=listbox]").focus();

        press(
                "ArrowDown",
                "ArrowRight",
                "ArrowDown",
                "Shift+ArrowDown",
                "Shift+ArrowDown",
                "Shift+ArrowRight",
                "Shift+ArrowUp");
        assertThat(desk.steps()).hasText(new String[] {"Order 4711 to Van 2, stop 3Take back"});
        press("ArrowDown", "Shift+ArrowDown");
        assertThat(desk.steps().first()).containsText("Order 4722 to Van 2, stops 5 and 10");
        press("Shift+ArrowRight");
        assertThat(desk.steps().first()).containsText("Order 4722 to Van 3, stops 5 and 6");
        assertThat(desk.steps()).hasCount(2);

        press("Enter");
        assertThat(tab.find("dialog h2")).hasText("Order 4722");
        press("Escape");
        assertThat(tab.find("[role=listbox]")).isFocused();
    }

    @Test
    void theFocusOutlastsAWithdrawalAndItsTakingBack() {
        edit(Samples.day());
        tab.find(".tops button[title='Van 3']").focus();
        press("Enter");
        tab.button("Withdraw").focus();

        desk.step(() -> press("Enter"));
        assertThat(tab.find(".tops button[title='Van 3']")).isFocused();
        tab.button("Take back: Withdraw Van 3").focus();
        press("Enter");

        assertThat(desk.steps()).hasCount(0);
        assertThat(tab.button("Save")).isFocused();
    }

    @Test
    void anOrderIsAddedPlacedAndChanged() {
        edit(Samples.day());

        desk.add("<img src=x> Urgent");
        desk.with("<img src=x> Urgent", "Put it here");
        desk.card("Order 4729").click();
        assertThat(desk.dialog()).containsText("Van 5: Load outside its limit");
        tab.button("Close").click();
        desk.change("Order 4729", "weight kg", "135", "Not after", "20:00");
        desk.save();

        JsonNode shipments = plan.read("/request").at("/model/shipments");
        Assertions.assertThat(Stream.of(
                                "/45/label",
                                "/28/loadDemands/weight_kg/amount",
                                "/28/loadDemands/crates/amount",
                                "/28/deliveries/0/timeWindows/0/endTime",
                                "/28/penaltyCost")
                        .map(at -> shipments.at(at).asText()))
                .containsExactly("<img src=x> Urgent", "135", "6", "2026-06-02T20:00:00.000Z", "250");
        Assertions.assertThat(plan.read("/orders/45").get("stage").asText()).isEqualTo("PLANNED");
    }

    @Test
    void takingAStepBackTakesOnlyWhatDependsOnIt() {
        edit(Samples.day());
        desk.add("Alpha");
        desk.add("Beta");
        desk.with("Alpha", "Put it here");
        desk.change("Order 4711", "weight kg", "30");
        desk.change("Order 4711", "Minutes there", "16");

        tab.button("Take back: Add Alpha").click();
        assertThat(desk.steps()).hasCount(3);
        tab.button("Take back: Change Order 4711").last().click();
        assertThat(desk.steps()).hasCount(2);
        desk.save();

        assertThat(desk.card("Skipped", "Beta")).isVisible();
        JsonNode order = plan.read("/request").at("/model/shipments/10");
        Assertions.assertThat(List.of(
                        order.at("/loadDemands/weight_kg/amount").asText(),
                        order.at("/deliveries/0/duration").asText()))
                .containsExactly("28", "960s");
    }

    @Test
    void aCancelAndAWithdrawalAreListedToldInTheHistoryAndBroughtBack() {
        edit(Samples.day());
        desk.with("Order 4711", "Cancel the order");
        desk.withdraw("Van 5");
        desk.save();
        assertThat(desk.card("Skipped", "Order 4711")).containsText("Cancelled");

        desk.with("Order 4711", "Bring it back");
        desk.openVan("Van 5");
        desk.step(() -> tab.button("Bring it back").click());
        desk.save();
        Assertions.assertThat(plan.read("/orders/10").get("stage").asText()).isEqualTo("UNASSIGNED");
        Assertions.assertThat(
                        plan.read("/request").at("/model/vehicles/4/ignore").asBoolean())
                .isFalse();

        tab.link("Plan and history").click();
        assertThat(tab.section("History").locator("tbody tr").nth(1))
                .containsText("Cancelled Order 4711Withdrew Van 5");
        tab.link("With revision 2").click();
        assertThat(tab.section("What was done")).containsText("Changed Order 4711");
    }

    @Test
    void theFormSaysAtEachFieldWhatIsWrongAndAChangeOfNothingIsNoStep() {
        edit(Samples.day());
        desk.openForm("Order 4711");
        assertThat(desk.dialog().getByLabel("Best by")).hasValue("13:30");
        tab.button("Change").click();
        assertThat(desk.dialog()).hasCount(0);

        desk.openForm("Order 4711");
        desk.type("Label", "  ", "Latitude, longitude", "1.2.3, 4", "Not after", "2026-12-02 10:00");
        tab.button("Change").click();

        assertThat(tab.find(".field:has([aria-invalid=true]) em"))
                .containsText(
                        new String[] {"Give the order a label", "a latitude and a longitude", "The plan covers only"});
        assertThat(desk.steps()).hasCount(0);
    }

    @Test
    void thePlacesForAnOrderThatOverloadsItsVanAllCureThat() {
        edit(Samples.day());
        desk.change("Order 4715", "weight kg", "450");
        assertThat(desk.changes()).containsText("Load outside its limit");

        desk.with("Order 4715", "Put it here");

        assertThat(desk.changes()).containsText("No new violation");
    }

    @Test
    void aStopThatMovesGetsNewTravelThoughAMatrixKnewItsOldPlace() {
        edit(Envelope.of(
                Samples.read(Repository.sample("vroom/jobs.input.json")),
                Samples.read(Repository.sample("vroom/jobs.output.json"))));
        double before = plan.read()
                .at("/metrics/aggregatedRouteMetrics/travelDistanceMeters")
                .asDouble();
        desk.openForm("Job 8");
        String[] place =
                desk.dialog().getByLabel("Latitude, longitude").inputValue().split(",", -1);

        desk.type("Latitude, longitude", (Double.parseDouble(place[0]) + 0.63) + "," + place[1]);
        desk.step(() -> tab.button("Change").click());
        assertThat(desk.changes()).containsText("are estimated");
        desk.save();

        Assertions.assertThat(plan.read()
                        .at("/metrics/aggregatedRouteMetrics/travelDistanceMeters")
                        .asDouble())
                .isGreaterThan(before + 100_000);
    }

    @Test
    void repricingIsShownApartFromWhatAChangeCosts() {
        edit(Samples.day().replace("\"fixedCost\": 60", "\"fixedCost\": 40"));

        desk.change("Order 4711", "Label", "Order 4711 b");

        assertThat(desk.changes().locator("[role=status]")).hasText(Pattern.compile("^.0\\.\\d\\d$"));
        assertThat(desk.changes()).containsText("move by −20.00");
    }

    @Test
    void aPlanOfTwoThousandStopsIsEditedLikeAnyOther() {
        edit(PlanGenerator.seeded(1).routes(16).visitsPerRoute(125).generate());

        desk.column("Van 0").locator(".stop").first().click();
        desk.step(() -> tab.button("Put it here").first().click());

        assertThat(tab.find(".stop")).hasCount(2000);
    }

    private void edit(Object day) {
        plan = PlanHandle.store(api, "", day);
        page = desk.open(service, plan);
    }

    private void press(String... keys) {
        Stream.of(keys).forEach(page.keyboard()::press);
    }

    private static void touch(CDPSession screen, String type, double x, double y) {
        screen.send(
                "Input.dispatchTouchEvent", json("{type: " + type + ", touchPoints: [{x: " + x + ", y: " + y + "}]}"));
    }

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
