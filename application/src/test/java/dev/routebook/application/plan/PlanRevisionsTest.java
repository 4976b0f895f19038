package dev.routebook.application.plan;

import static dev.routebook.domain.fixtures.Edit.with;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.application.UseCaseTest;
import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.plan.PlanDiff;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.port.Change;
import dev.routebook.application.route.ReplaceRoute;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** {@link RestorePlan} and {@link AttachRequest}, and what {@link ReadPlan}, {@link ComparePlans} and {@link ExportPlan} then give. */
class PlanRevisionsTest extends UseCaseTest {
    private final StoredPlan plan = storedDay();
    private final UUID id = plan.summary().id();

    @Test
    void restoringRevisesOnlyTheRoutesThatDifferAndKeepsTheRequest() {
        emptyTheSecondVan();

        StoredPlan restored = the(RestorePlan.class).to(ANA, any(plan), 1);

        assertThat(restored.routes()).map(RouteSummary::revision).containsExactly(1, 3, 1);
        assertThat(restored.summary().totals()).isEqualTo(plan.summary().totals());
        assertThat(stores.last(Change.RevisePlan.class).requestChange()).isNull();
        assertThat(stores.told("cause", "revision", "revisedRouteCount"))
                .containsExactly("PLAN_REVISED RESTORE 3 1", "ORDER_ASSIGNED", "ORDER_ASSIGNED", "ORDER_ASSIGNED");
        assertOnlyItsWritersMay(caller -> the(RestorePlan.class).to(caller, any(plan), 1));
    }

    @Test
    void aStricterRequestReassessesARouteWithoutRevisingIt() {
        int order = day.plan().routes().get(2).visits().get(0).shipmentIndex();

        attach(ANA, with(day.request(), "shipments/" + order + "/allowedVehicleIndices", List.of(0)), "second");

        assertThat(stores.last(Change.RevisePlan.class).revised()).isEmpty();
        assertThat(stores.last(Change.RevisePlan.class).reassessed()).containsOnlyKeys(routeId(plan, 2));
    }

    @Test
    void itsOwnRequestAgainMakesNoRevisionAndAnotherPlansIsRefused() {
        assertThat(attach(ANA, day.request(), "first").summary().revision()).isOne();
        assertThatThrownBy(() -> attach(ANA, with(day.request(), "shipments/0/label", "Another"), "second"))
                .isInstanceOf(Contradiction.class);
        assertOnlyItsWritersMay(caller -> attach(caller, day.request(), "second"));
    }

    @Test
    void aComparisonIsOfTheLastTwoRevisionsUnlessOthersAreNamed() {
        emptyTheSecondVan();

        PlanDiff diff = the(ComparePlans.class).revisions(ANA, id, null, null);

        assertThat(List.of(diff.from().revision(), diff.to().revision())).containsExactly(1, 2);
        assertThat(diff.to().skippedShipmentCount()).isGreaterThan(diff.from().skippedShipmentCount());
    }

    @Test
    void neitherSideOfAComparisonMayBeAnotherFleets() {
        UUID own = the(StorePlan.class)
                .store(OUTSIDER, sent(day.plan(), null), StorePlan.Options.of("", List.of(), null))
                .stored()
                .summary()
                .id();

        refused(Refusal.Reason.NOT_FOUND, () -> the(ComparePlans.class).plans(OUTSIDER, own, id));
        refused(Refusal.Reason.NOT_FOUND, () -> the(ComparePlans.class).plans(OUTSIDER, id, own));
    }

    @Test
    void onlyItsReadersLearnWhichRevisionsAPlanHas() {
        refused(Refusal.Reason.NOT_FOUND, () -> the(ReadPlan.class).listing(ANA, id, 2))
                .hasMessageContaining("are 1 to 1");
        refused(Refusal.Reason.NOT_FOUND, () -> the(ReadPlan.class).listing(OUTSIDER, id, 2))
                .hasMessageStartingWith("There is no plan");
    }

    @Test
    void anExportHasStopsProgressOnlyOnceThereAreReports() {
        assertThat(the(ExportPlan.class).of(ANA, id, null, true, false).day().stops())
                .isEmpty();
        reportOn(routeId(plan, 0));

        assertThat(the(ExportPlan.class)
                        .of(ANA, id, null, true, false)
                        .day()
                        .stops()
                        .values())
                .filteredOn(stop -> stop.arrivalTime() != null)
                .hasSize(1);
        assertThat(the(ExportPlan.class).of(ANA, id, null, false, false).day().stops())
                .isEmpty();
    }

    private void emptyTheSecondVan() {
        the(ReplaceRoute.class)
                .with(
                        ANA,
                        anyRoute(routeId(plan, 1)),
                        day.plan().routes().get(1).unused(),
                        Findings.NONE,
                        false);
    }

    private StoredPlan attach(Caller caller, Request request, String json) {
        return the(AttachRequest.class)
                .to(
                        caller,
                        any(plan),
                        request,
                        new Opaque(json.getBytes(UTF_8)),
                        Findings.NONE,
                        null,
                        AttachRequest.Manner.PLAIN);
    }
}
