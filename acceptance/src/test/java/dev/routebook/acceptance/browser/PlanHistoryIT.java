package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.util.Locale;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** A plan's history, status and name, and the search for an order. */
@ResourceLock(Tab.BROWSER)
class PlanHistoryIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final String word = "w" + Api.unique().replace("-", "");

    @Test
    void theHistoryGivesEachStepsCostAndUndoTakesTheLastOneBack() {
        PlanHandle plan = storeDay("");
        Samples.reportLateDriver(service.api(), new Samples.Stored(page(plan), "/routes/" + plan.routeId(0)));
        plan.empty(3).expect(200);
        tab.open(service, page(plan));
        Locator steps = tab.section("History").locator("tbody tr");
        assertThat(steps).containsText(new String[] {"Replaced", "1,374.001", "1,361.711"});
        assertThat(steps.first()).containsText("mandatory");

        tab.button("Undo").click();
        assertThat(steps).containsText(new String[] {"Restored", "Replaced", "Rescheduled", "Stored"});
        assertThat(tab.find(".figures")).containsText("Cost1,374.00Skipped1");

        assertThat(tab.button("Redo")).isVisible();

        tab.link("With revision 2").click();
        assertThat(tab.section("Shipments that changed")).containsText("10 skipped");
        assertThat(tab.section("Shipments that changed")).containsText("Van 4");
    }

    @Test
    void aCostThatADelayHasOutdatedIsShownAsUnknown() {
        PlanHandle plan =
                PlanHandle.store(api, "tag=" + word, PlanHandle.exampleDay().get("response"));
        Samples.reportLateDriver(service.api(), new Samples.Stored(page(plan), "/routes/" + plan.routeId(0)));

        tab.open(service, page(plan));
        assertThat(tab.find(".figures")).containsText("CostUnknown");
        tab.link("With revision 1").click();
        assertThat(tab.section("Totals")).containsText("Cost1,361.71UnknownUnknown");

        tab.open(service, "/statistics?tag=" + word);
        // Without Van 1's 266.67.
        assertThat(tab.find(".figures")).containsText("Cost1,095.04");
        assertThat(tab.find("main")).containsText("The cost leaves out 1 route");
    }

    @Test
    void anEarlierRevisionIsDrawnAsItWasAndCanBeRestored() {
        PlanHandle plan = storeDay("");
        plan.empty(3).expect(200);
        tab.open(service, page(plan));
        assertThat(tab.find(".lane .name")).hasCount(3);

        tab.link("Revision 1").click();
        assertThat(tab.find(".notice").first()).containsText("This is an earlier revision");
        assertThat(tab.find(".lane .name")).hasCount(4);
        tab.button("Restore this revision").click();

        assertThat(tab.find(".heading")).containsText("Revision 3");
        assertThat(tab.find(".lane .name")).hasCount(4);
    }

    @Test
    void undoLeavesAChangeThatThePageHasNotShown() {
        PlanHandle plan = storeDay("");
        plan.empty(3).expect(200);
        tab.open(service, page(plan));
        plan.empty(2).expect(200);
        tab.expectRefusal(412);

        tab.button("Undo").click();

        assertThat(tab.find("[role=alert]")).containsText("changed");
        Assertions.assertThat(plan.read().get("revision").asInt()).isEqualTo(3);
    }

    @Test
    void aDraftIsRenamedAndTakesTheActivePlansPlace() {
        PlanHandle active = storeDay("name=First+" + word);
        PlanHandle draft = storeDay("status=DRAFT");
        tab.open(service, page(draft));
        assertThat(tab.find(".heading")).containsText("Draft");

        tab.button("Name and status").click();
        tab.find("dialog input").first().fill("Second " + word);
        tab.field("Takes the place of").selectOption(active.id());
        tab.button("Save").click();
        assertThat(tab.find("h1")).hasText("Second " + word);
        assertThat(tab.find(".heading")).not().containsText("Draft");

        tab.open(service, "/?status=SUPERSEDED&q=" + word.substring(0, 20));
        assertThat(tab.section("Stored plans").locator("tbody tr")).hasCount(1);
        tab.link("First " + word).click();
        tab.link("Open it.").click();
        assertThat(tab.find("h1")).hasText("Second " + word);
    }

    @Test
    void anOrderIsFoundWhileItIsTypedThoughItIsSkipped() {
        storeDay("");
        storeDay("status=DRAFT");
        tab.open(service, "/");
        Locator found = tab.section("Find an order").locator("tbody tr");

        tab.find("[name=order]").pressSequentially("4729 " + word.toUpperCase(Locale.ROOT));
        assertThat(found).containsText(new String[] {word + " 4729Tue 2 Jun 2026▲SkippedOver a vehicle's capacity"});
        assertThat(found).hasCount(1);

        tab.field("Drafts and superseded plans too").check();
        assertThat(found).hasCount(2);
    }

    @Test
    void aComparisonCountsViolationsAndLeadsToBothSides() {
        PlanHandle sound = storeDay("name=Sound");
        PlanHandle overloaded = storeDay("name=Overloaded");
        overloaded
                .edit("{'op': 'assign', 'shipmentIndex': 28, 'vehicleIndex': 4, 'deliveryPosition': 0}")
                .expect(200);

        tab.open(service, "/compare?from=" + sound.id() + "&to=" + overloaded.id());

        assertThat(tab.find(".notice")).hasText("From Sound to Overloaded, which has 1 more violation.");
        assertThat(tab.section("Shipments that changed")).containsText("No longer skipped");
        tab.link("Overloaded").click();
        assertThat(tab.find("h1")).hasText("Overloaded");
    }

    private PlanHandle storeDay(String query) {
        return PlanHandle.store(api, query, Samples.day().replace("Order ", word + " "));
    }

    private static String page(PlanHandle plan) {
        return "/plans/" + plan.id();
    }
}
