package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.options.FilePayload;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** What the pages do when a plan takes another's place, or is deleted, and something would be lost. */
@ResourceLock(Tab.BROWSER)
class SupersedingIT {
    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final String tag = Api.unique();
    private final PlanHandle plan = PlanHandle.store(api, "tag=" + tag, Samples.day());

    @Test
    void anUploadListsTheCancelThatItWouldUndoAndGoesOnWhenAsked() {
        cancel("Order 4701");
        tab.open(service, "/");
        tab.find("input[type=file]")
                .setInputFiles(new FilePayload(
                        "second.json", "application/json", Samples.day().getBytes(UTF_8)));
        tab.field("Takes the place of").selectOption(plan.id());

        tab.expectRefusal(409);
        tab.button("Store the plan").click();
        assertThat(tab.find("[role=alert]")).containsText("Order 4701 was cancelled, and would be back.");
        tab.button("Replace it anyway").click();

        assertThat(tab.find("h1")).hasText("second");
        assertThat(tab.find(".heading")).containsText(tag);
        Assertions.assertThat(status()).isEqualTo("SUPERSEDED");
    }

    @Test
    void publishingADraftUndoesOnlyWhatThePageHasShown() {
        cancel("Order 4701");
        tab.open(
                service,
                "/plans/" + PlanHandle.store(api, "status=DRAFT", Samples.day()).id());
        tab.button("Name and status").click();
        tab.field("Takes the place of").selectOption(plan.id());

        tab.expectRefusal(409);
        tab.button("Save").click();
        assertThat(tab.find("dialog li")).hasCount(1);
        cancel("Order 4711");
        tab.expectRefusal(412);
        tab.button("Replace it anyway").click();
        assertThat(tab.find("dialog [role=alert]")).containsText("has changed");
        Assertions.assertThat(status()).isEqualTo("ACTIVE");

        tab.expectRefusal(409);
        tab.button("Save").click();
        assertThat(tab.find("dialog li")).hasCount(2);
        tab.button("Replace it anyway").click();
        assertThat(tab.find(".heading")).containsText(tag);
        Assertions.assertThat(status()).isEqualTo("SUPERSEDED");
    }

    @Test
    void aSupersededPlanOffersNoChangeButTheWayToItsSuccessor() {
        plan.empty(3).expect(200);
        supersede();

        tab.open(service, page());
        assertThat(tab.button("Name and status")).isVisible();
        assertThat(tab.link("Open the desk").or(tab.button("Undo")).or(tab.button("Restore revision 1")))
                .hasCount(0);

        tab.open(service, page() + "/desk");
        assertThat(tab.button("Save")).hasCount(0);
        tab.link("Open it.").click();
        assertThat(tab.find("h1")).hasText("Next");
    }

    @Test
    void aDeskThatIsOvertakenSaysSoAndKeepsItsSteps() {
        Desk desk = new Desk(tab);
        tab.holdNewsBack();
        desk.open(service, plan);
        desk.withdraw("Van 1");
        supersede();

        tab.expectRefusal(409);
        tab.button("Save").click();

        assertThat(tab.find("[role=alert]")).containsText("Your changes are not saved");
        assertThat(tab.link("Open it.")).isVisible();
        Assertions.assertThat(plan.read().get("revision").asInt()).isOne();
        desk.open(service, plan);
        assertThat(desk.changes()).containsText("Withdraw Van 1");
    }

    @Test
    void theLinkDialogSaysWhyAPlanThatHasBecomeADraftGetsNoLink() {
        Desk desk = new Desk(tab);
        tab.holdNewsBack();
        desk.open(service, plan);
        plan.patch("{'status': 'DRAFT'}").expect(200);
        desk.openVan("Van 2");
        tab.button("Driver's link").click();

        tab.expectRefusal(409);
        tab.button("Make a link").click();

        assertThat(tab.find("dialog [role=alert]")).containsText("isn't the active one");
        assertThat(tab.find("dialog input")).hasCount(0);
    }

    @Test
    void deletingAPlanWithReportsTakesASecondStep() {
        tab.open(service, page());
        plan.report(0, "{'kind': 'STARTED'}").expect(200);
        tab.button("Delete").click();

        tab.expectRefusal(409);
        tab.button("Delete it").click();
        assertThat(tab.find("[role=alert]")).containsText("Their reports would be lost");
        Assertions.assertThat(plan.reports(0)).hasSize(1);

        tab.button("Delete it with its reports").click();
        assertThat(tab.section("Stored plans")).isVisible();
        api.get(plan.path()).expect(404);
    }

    @Test
    void deletingAPlanOffersToBringBackTheOneThatItReplaced() {
        tab.open(service, "/plans/" + supersede().id());
        tab.button("Delete").click();
        assertThat(tab.find("dialog")).containsText("its day will count in no statistics");

        tab.button("Delete it, and make the earlier plan active").click();

        assertThat(tab.page()).hasURL(service.baseUri() + page());
        Assertions.assertThat(status()).isEqualTo("ACTIVE");
    }

    @Test
    void aPlanWhoseSuccessorIsGoneSaysSoAndCanBeActiveAgain() {
        api.delete(supersede().path()).expect(204);
        tab.expectRefusal(404);
        tab.open(service, page());

        tab.button("Make this plan active again").click();

        assertThat(tab.link("Open the desk")).isVisible();
    }

    private void cancel(String order) {
        plan.edit("{'op': 'cancel', 'shipmentLabel': '" + order + "'}").expect(200);
    }

    private PlanHandle supersede() {
        return PlanHandle.store(api, "name=Next&supersedes=" + plan.id(), Samples.day());
    }

    private String status() {
        return plan.read().get("status").asText();
    }

    private String page() {
        return "/plans/" + plan.id();
    }
}
