package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.routebook.testing.PlanHandle.report;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Today;
import java.net.URI;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The desk while the day goes on. It is 14:00 in the example, and Van 1 has left at 13:00, Van 4 at 13:30. */
@ResourceLock(Tab.BROWSER)
class LiveDayIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final Desk desk = new Desk(tab);
    private final Today today = new Today("14:00");
    private final PlanHandle plan = PlanHandle.store(api, "", today.plan());

    @Test
    void theWholeDayIsOnOneScreenOfALaptop() {
        reportALateMorning();
        tab.page().setViewportSize(1280, 800);
        desk.open(service, plan);

        for (String part : List.of("Needs you now", "Changes", "Vans", "Map", "Actual against planned")) {
            assertThat(tab.section(part)).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
        }
        Assertions.assertThat(tab.find("html").evaluate("page => page.scrollHeight"))
                .isEqualTo(800);
        Assertions.assertThat(tab.find(".stop .what")
                        .evaluateAll("names => names.filter(name => name.scrollWidth > name.clientWidth).length"))
                .isEqualTo(0);
    }

    @Test
    void itFollowsReportsAndEditsAndMovesNeitherFocusNorScroll() {
        tab.page().setViewportSize(1280, 700);
        desk.open(service, plan);
        assertThat(tab.section("Needs you now")).containsText("Nothing yet");
        tab.button("Zoom the timeline in").click();
        tab.find(".board").evaluate("board => board.scrollTop = 40");
        tab.find(".tops button[title='Van 2']").focus();
        Object scrolled = scrolls();

        reportALateMorning();
        assertThat(desk.needs()).containsText(new String[] {
            "Order 4716 will be", "Order 4709 will be", "Order 4711 failed, on Van 1: “<i>Shut</i>”"
        });
        assertThat(tab.find(".tops button[title='Van 1']")).containsText("2/12 · 14 min late");
        assertThat(desk.changes()).containsText("Violations 2");
        plan.edit("{'op': 'cancel', 'shipmentLabel': 'Order 4716'}").expect(200);
        assertThat(desk.needs()).hasCount(1);

        assertThat(tab.find(".tops button[title='Van 2']")).isFocused();
        Assertions.assertThat(scrolls()).isEqualTo(scrolled);
    }

    @Test
    void aVanThatHasNotLeftIsAnAlarmWhichTheOfficeCanAnswer() {
        Stream.of(0, 1, 2)
                .forEach(van -> plan.report(van, "{'kind': 'ON_PLAN'}").expect(200));
        desk.open(service, plan);
        assertThat(desk.need("Van 4")).containsText(Pattern.compile("hasn't left, and is 3\\d min overdue.*Withdraw"));

        desk.need("Van 4").getByText("Report…").click();
        tab.button("Send the report").click();

        assertThat(desk.need("hasn't left")).hasCount(0);
        Assertions.assertThat(Api.texts(plan.reports(3), "kind")).containsExactly("STARTED");
    }

    @Test
    void aFailedOrderIsPlannedAgainInTwoClicksAtThePriceShown() {
        reportALateMorning();
        desk.open(service, plan);
        Locator cure = desk.need("Order 4711").locator(".offer");
        double offered = amountIn(cure.textContent());

        desk.step(cure::click);
        Assertions.assertThat(amountIn(desk.changes().locator("[role=status]").textContent()))
                .isCloseTo(offered, Assertions.within(1.0));
        assertThat(tab.button("Save")).isFocused();
        desk.save();

        assertThat(desk.need("Order 4711")).hasCount(0);
        Assertions.assertThat(plan.read("/orders/10").get("stage").asText()).isEqualTo("OPEN");
    }

    @Test
    void goodsOnBoardAreHandedOverOrFetched() {
        reportALateMorning();
        desk.open(service, plan);

        tab.expectRefusal(409);
        desk.drag("Order 4735", desk.card("Van 2", "Order 4717"));
        assertThat(desk.dialog())
                .containsText(
                        Pattern.compile("Order 4735 is aboard Van 1.*Hand it over [+−]\\d.*Have it fetched [+−]\\d"));
        desk.step(() ->
                desk.dialog().getByText(Pattern.compile("^Have it fetched")).click());
        desk.save();

        assertThat(desk.column("Van 2").getByText("Order 4735")).hasCount(2);
    }

    @Test
    void ordersLeftOpenAreNotAttemptedAndOneIsCarriedOver() {
        try (Service own = Service.launch().start()) {
            Api office = new Api(own::api);
            PlanHandle ended = PlanHandle.store(office, "", today.plan());
            PlanHandle next =
                    PlanHandle.store(office, "name=Tomorrow", today.nextDay().plan());
            Stream.of(0, 1, 2, 3)
                    .forEach(van -> ended.report(van, "{'kind': 'ON_PLAN'}").expect(200));
            ended.report(0, "{'kind': 'ENDED'}").expect(200);
            tab.tolerateRefusals(422);
            Page page = tab.open(own, "/");
            assertThat(tab.section("Today")).containsText("not attempted");
            desk.open(own, ended);

            desk.need("Order 4735 was left undone").getByText("Carry over…").click();
            tab.button("Carry it over to Tomorrow").click();

            assertThat(desk.need("Order 4735")).hasCount(0);
            Assertions.assertThat(ended.read("/orders/34").get("carriedTo").asText())
                    .isEqualTo(next.id());
            // It would go on asking a service that has stopped.
            page.close();
        }
    }

    @Test
    void reportsInConflictAreListedAndTheWrongOneIsRetracted() {
        reportALateMorning();
        plan.edit("{'op': 'cancel', 'shipmentLabel': 'Order 4716'}").expect(200);
        plan.report(0, "{'kind': 'DEPARTED', 'shipmentIndex': 15, 'routeRevision': 1}")
                .expect(200);
        desk.open(service, plan);

        desk.need("Order 4716 is reported by Van 1")
                .getByText("See the reports…")
                .click();
        tab.button("Retract: Done, Order 4716").click();

        assertThat(desk.need("Order 4716")).hasCount(0);
    }

    @Test
    void aDelayOnTheRoadIsAReportThatCountsFromThePlan() {
        reportALateMorning();
        tab.open(service, "/routes/" + plan.routeId(0));
        assertThat(tab.section("The day")).containsText("14 min late");

        tab.button("Report a delay").click();
        tab.field("Minutes behind the plan").fill("45");
        tab.button("Send the report").click();

        assertThat(tab.section("The day")).containsText("45 min late");
        Assertions.assertThat(plan.read().get("revision").asInt()).isOne();
        tab.section("Reports").getByRole(AriaRole.BUTTON).first().click();
        assertThat(tab.section("The day")).not().containsText("45 min late");
    }

    @Test
    void anOrdersPageTellsItsStory() {
        reportALateMorning();
        plan.edit("{'op': 'retry', 'shipmentIndex': 10}").expect(200);

        tab.open(service, "/plans/" + plan.id() + "/orders/10");

        assertThat(tab.section("Where it stands")).containsText(Pattern.compile("Open.*Van 1.*Aboard Van 1"));
        assertThat(tab.section("Its story"))
                .containsText(
                        Pattern.compile("Delivery failed, by Van 1<i>Shut</i>.*Planned another attempt at Order 4711"));
        tab.link("Open on the desk").click();
        assertThat(tab.find("dialog h2")).hasText("Order 4711");
    }

    @Test
    void aDayThatNobodyEndedIsClosedByTheNextMorning() {
        PlanHandle past = PlanHandle.store(api, "", Samples.day());
        past.report(0, report("STARTED", "13:00:00", "")).expect(200);

        desk.open(service, past);

        assertThat(tab.find(".tops button[title='Van 1']")).containsText("Closed in silence");
        assertThat(desk.needs()).hasCount(0);
    }

    @Test
    void aDayThatIsDeletedMeanwhileSaysThatItIsGone() {
        desk.open(service, plan);

        tab.tolerateRefusals(404);
        api.delete(plan.path()).expect(204);

        assertThat(tab.find("[role=alert]")).containsText("This plan has been deleted");
    }

    @Test
    void aVanHasOneLinkWhichSaysWhenItWasMadeAndUsed() {
        desk.open(service, plan);
        openLinkOfVan2();
        assertThat(desk.dialog()).containsText("There is no link");

        tab.button("Make a link").click();
        Api first = driver();
        Assertions.assertThat(first.read("/v1/driver/route").get("vehicleLabel").asText())
                .isEqualTo("Van 2");
        tab.button("Close").click();
        openLinkOfVan2();
        assertThat(desk.dialog().locator("li"))
                .containsText(Pattern.compile("Made \\d\\d:\\d\\d by anonymous, last used about"));

        tab.button("Replace it with a new link").click();
        assertThat(desk.dialog().locator("li")).containsText("not used yet");
        first.get("/v1/driver/route").expect(401);
        Api second = driver();
        tab.button("Revoke").click();
        assertThat(desk.dialog()).containsText("There is no link");
        second.get("/v1/driver/route").expect(401);
    }

    private void openLinkOfVan2() {
        desk.openVan("Van 2");
        tab.button("Driver's link").click();
    }

    private Api driver() {
        return api.with(
                "Authorization",
                "Bearer " + URI.create(tab.find("dialog input").inputValue()).getFragment());
    }

    private Object scrolls() {
        return tab.find("html, .board, .timeline")
                .evaluateAll("boxes => boxes.map(box => [box.scrollLeft, box.scrollTop])");
    }

    private static double amountIn(String text) {
        Matcher amount = Pattern.compile("[+−]\\d+\\.\\d\\d").matcher(text);
        Assertions.assertThat(amount.find()).as(text).isTrue();
        return Double.parseDouble(amount.group().replace('−', '-'));
    }

    /** The other vans keep to their plan. */
    private void reportALateMorning() {
        plan.report(
                        0,
                        today.moved(report("DEPARTED", "13:22:03", "'shipmentIndex': 33")),
                        today.moved(report(
                                "DEPARTED",
                                "13:58:10",
                                "'shipmentIndex': 10, 'outcome': 'FAILED', 'note': '<i>Shut</i>'")))
                .expect(200);
        Stream.of(1, 2, 3)
                .forEach(van -> plan.report(van, "{'kind': 'ON_PLAN'}").expect(200));
    }
}
