package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Tab.BROWSER)
class EditorIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private PlanHandle plan;
    private Page page;

    @Test
    void draggingShowsTheResultBeforeItIsSaved() {
        edit(Samples.day());

        drag("Order 4711", card("Van 2", "Order 4727"));
        assertThat(steps()).hasText(new String[] {"Order 4711 to Van 2, stop 1Take back"});
        drag("Order 4729", column("Van 5").locator("ol"));
        assertThat(tab.section("Changes")).containsText("Van 5 · Order 4729 · Load outside its limit");
        assertThat(tab.find(".lane .name")).hasCount(5);
        assertThat(tab.find(".map .pin")).hasCount(50);
        drag("Order 4704", column("Skipped").locator("ol"));
        assertThat(tab.find(".figures")).containsText("1 (1 mandatory)");
        drag("Order 4732", card("Van 3", "Order 4739"));
        assertThat(card("Van 3", "Order 4732")).containsText("1. ");
        Assertions.assertThat(plan.read().get("revision").asInt()).isOne();

        tab.button("Save").click();
        assertThat(tab.section("History").locator("tbody tr")).containsText(new String[] {"Edited", "Stored"});
        assertThat(tab.section("Skipped shipments")).containsText("Order 4704");
    }

    @Test
    void aFingerDragsToo() {
        edit(Samples.day());
        CDPSession screen = page.context().newCDPSession(page);
        double[] from = middle(grip("Order 4711"));
        double[] to = middle(column("Van 5").locator("ol"));

        touch(screen, "touchStart", from[0], from[1]);
        for (int step = 1; step <= 12; step++) {
            touch(
                    screen,
                    "touchMove",
                    from[0] + (to[0] - from[0]) * step / 12,
                    from[1] + (to[1] - from[1]) * step / 12);
        }
        assertThat(card("Van 5", "Order 4711")).isVisible();
        screen.send("Input.dispatchTouchEvent", json("{type: touchEnd, touchPoints: []}"));

        assertThat(steps()).containsText("Order 4711 to Van 5, stop 1");
    }

    @Test
    void theKeyboardMovesAStopAndAPairStaysInOrder() {
        edit(Samples.day());
        card("Van 1", "Order 4734").locator("button").focus();

        page.keyboard().press("ArrowDown");
        press("Shift+ArrowDown", "Order 4711 to Van 1, stop 3");
        press("Shift+ArrowRight", "Order 4711 to Van 2, stop 3");
        page.keyboard().press("ArrowDown");
        press("Shift+ArrowDown", "Order 4722 to Van 2, stops 5 and 10");
        press("Shift+ArrowRight", "Order 4722 to Van 3, stops 5 and 6");
        page.keyboard().press("Enter");

        assertThat(tab.find("dialog h2")).hasText("Order 4722");
    }

    @Test
    void anOrderIsAddedPlacedChangedAndCancelledAndAVanWithdrawn() {
        edit(Samples.day());

        tab.button("Add an order").click();
        tab.find("dialog input").first().fill("<img src=x> Urgent");
        tab.find("fieldset:visible input").first().fill("41.91, -87.70");
        tab.field("weight_kg").fill("5");
        tab.button("Add").click();
        card("Skipped", "<img src=x> Urgent").locator("button").click();
        tab.button("Put it here").first().click();
        assertThat(steps()).hasCount(2);

        open("Order 4729");
        assertThat(tab.find("dialog")).containsText("Van 5: Load outside its limit");
        tab.button("Change the order").click();
        tab.field("weight_kg").fill("135");
        tab.find("fieldset:visible [type=datetime-local]").last().fill("2026-06-02T20:00");
        tab.button("Change").click();
        assertThat(steps()).hasCount(3);
        open("Order 4711");
        tab.button("Cancel the order").click();
        assertThat(steps()).hasCount(4);
        tab.button("Withdraw Van 3").click();
        assertThat(column("Van 3")).hasCount(0);
        tab.button("Undo").click();
        assertThat(column("Van 3")).isVisible();
        tab.button("Save").click();

        assertThat(tab.find(".heading")).containsText("Revision 2");
        JsonNode shipments = plan.read("/request").at("/model/shipments");
        Assertions.assertThat(Stream.of(
                                "/45/label",
                                "/10/ignore",
                                "/28/loadDemands/weight_kg/amount",
                                "/28/loadDemands/crates/amount",
                                "/28/deliveries/0/timeWindows/0/endTime",
                                "/28/penaltyCost")
                        .map(at -> shipments.at(at).asText()))
                .containsExactly("<img src=x> Urgent", "true", "135", "6", "2026-06-02T20:00:00.000Z", "250");
    }

    @Test
    void someoneElsesChangeIsAnnouncedAndTheWorkOutlastsItAndAReload() {
        edit(Samples.day());
        open("Order 4711");
        tab.button("Skip it").click();
        assertThat(steps()).hasCount(1);
        page.reload();
        assertThat(steps()).hasCount(1);
        plan.edit("{'op': 'cancel', 'shipmentLabel': 'Order 4729'}").expect(200);
        tab.expectRefusal(412);

        tab.button("Save").click();
        assertThat(tab.find("[role=alert]")).containsText("Someone else has changed this plan");
        assertThat(column("Skipped").locator("li")).hasText(new String[] {"⠿Order 4711"});
        tab.button("Save").click();

        assertThat(tab.find(".heading")).containsText("Revision 3");
    }

    @Test
    void aPlanOfAThousandStopsIsEditedLikeAnyOther() {
        edit(PlanGenerator.seeded(1).routes(8).visitsPerRoute(125).generate());

        column("Van 0").locator("li button").first().click();
        tab.button("Put it here").first().click();

        assertThat(steps()).hasCount(1);
        assertThat(tab.find(".column li")).hasCount(1000);
    }

    private void edit(Object day) {
        plan = PlanHandle.store(new Api(service::api), "", day);
        page = tab.open(service, "/plans/" + plan.id());
        tab.link("Edit").click();
        assertThat(tab.find(".board")).isVisible();
    }

    private Locator steps() {
        return tab.find(".steps li");
    }

    private Locator column(String name) {
        return tab.find(".column[aria-label='" + name + "']");
    }

    private Locator card(String column, String order) {
        return column(column).locator("li:has([title='" + order + "'])").first();
    }

    private Locator grip(String order) {
        return tab.find(".column li:has([title='" + order + "']) .grip").first();
    }

    private void open(String order) {
        tab.find(".column button[title='" + order + "']").first().click();
    }

    private void press(String key, String step) {
        page.keyboard().press(key);
        assertThat(steps().last()).containsText(step);
    }

    /** To the top of the target. */
    private void drag(String order, Locator target) {
        int before = steps().count();
        grip(order).hover();
        BoundingBox box = target.boundingBox();
        page.mouse().down();
        page.mouse().move(box.x + box.width / 2, box.y + 6, new Mouse.MoveOptions().setSteps(8));
        page.waitForFunction(
                "([x, y]) => document.elementFromPoint(x, y)?.closest('.sortable-ghost')",
                List.of(box.x + box.width / 2, box.y + 6));
        page.mouse().up();
        assertThat(steps()).hasCount(before + 1);
    }

    private static double[] middle(Locator place) {
        BoundingBox box = place.boundingBox();
        return new double[] {box.x + box.width / 2, box.y + box.height / 2};
    }

    private static void touch(CDPSession screen, String type, double x, double y) {
        screen.send(
                "Input.dispatchTouchEvent", json("{type: " + type + ", touchPoints: [{x: " + x + ", y: " + y + "}]}"));
    }

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
