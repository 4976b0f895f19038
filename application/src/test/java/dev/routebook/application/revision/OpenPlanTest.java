package dev.routebook.application.revision;

import static dev.routebook.domain.fixtures.Edit.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.application.store.Document;
import dev.routebook.application.store.FindingCounts;
import dev.routebook.application.store.Labels;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.RouteSummary;
import dev.routebook.application.store.Status;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.request.Request;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OpenPlanTest {
    private static final UUID PLAN = new UUID(1, 0);

    private final SolvedPlan solved =
            PlanGenerator.seeded(3).routes(3).visitsPerRoute(2).generate();
    private final OpenPlan plan = opened(solved.request());

    @Test
    void aChangeWritesOnlyTheRouteThatItTouched() {
        PlanChanges.Change change = emptying(plan, 1);

        assertThat(change.revised()).containsOnlyKeys(routeId(1));
        assertThat(change.reassessed()).isEmpty();
        assertThat(plan.after(change, summary(2), 1).toStored().routes())
                .map(RouteSummary::revision)
                .containsExactly(1, 2, 1);
    }

    @Test
    void anUntouchedRouteWhoseFindingsChangeIsReassessedWithoutARevision() {
        int lastRoutesOrder = solved.plan().routes().get(2).visits().get(0).shipmentIndex();
        Request stricter =
                with(solved.request(), "shipments/" + lastRoutesOrder + "/allowedVehicleIndices", List.of(0));
        CheckedPlan audited =
                plan.baseline().check(plan.plan(), stricter, Findings.NONE).orRefuse();

        PlanChanges.Change change = plan.changeTo(
                new Proposal(audited, null), Revision.Cause.ATTACH_REQUEST, "test", OpenPlanTest::routeId);

        assertThat(change.revised()).isEmpty();
        assertThat(change.reassessed()).containsOnlyKeys(routeId(2));
    }

    @Test
    void catchingUpWithAnotherReplicaTakesOnlyWhatItChanged() {
        Plan theirs = emptying(plan, 1).plan().plan();

        OpenPlan caughtUp = OpenPlan.of(
                plan,
                new PlanChanges.Parts(
                        summary(2), Findings.NONE, frameOf(theirs), false, List.of(stored(theirs, 1, 2)), false, null));

        assertThat(caughtUp.plan()).isEqualTo(theirs);
        assertThat(caughtUp.plan().routes().get(0))
                .isSameAs(plan.plan().routes().get(0));
        assertThat(caughtUp.request()).isSameAs(plan.request());
        assertThat(caughtUp.routes()).map(OpenPlan.Entry::revision).containsExactly(1, 2, 1);
    }

    @Test
    void catchingUpLetsGoOfARequestThatARestoreTookAway() {
        OpenPlan caughtUp = OpenPlan.of(
                plan,
                new PlanChanges.Parts(summary(2), Findings.NONE, frameOf(plan.plan()), false, List.of(), true, null));

        assertThat(caughtUp.request()).isNull();
    }

    private static PlanChanges.Change emptying(OpenPlan plan, int position) {
        CheckedPlan emptied = plan.baseline()
                .replacing(position, RouteBuilder.unused(position, "Van " + position), Findings.NONE)
                .orRefuse();
        return plan.changeTo(new Proposal(emptied, null), Revision.Cause.REPLACE, "test", OpenPlanTest::routeId);
    }

    private OpenPlan opened(Request request) {
        List<StoredRoute> routes =
                IntStream.range(0, 3).mapToObj(i -> stored(solved.plan(), i, 1)).toList();
        return OpenPlan.of(
                null,
                new PlanChanges.Parts(
                        summary(1), Findings.NONE, frameOf(solved.plan()), true, routes, true, document(request)));
    }

    private PlanSummary summary(int revision) {
        Totals totals =
                Checker.check(solved.plan(), solved.request()).orRefuse().totals();
        return new PlanSummary(
                PLAN,
                new Labels("", List.of()),
                Instant.EPOCH,
                true,
                totals,
                0,
                new FindingCounts(0, 0),
                revision,
                Instant.EPOCH,
                Status.ACTIVE,
                null,
                Source.GOOGLE);
    }

    private static StoredRoute stored(Plan plan, int position, int revision) {
        return new StoredRoute(
                routeId(position),
                PLAN,
                revision,
                List.of(),
                Instant.EPOCH,
                Instant.EPOCH,
                Findings.NONE,
                document(plan.routes().get(position)));
    }

    private static UUID routeId(int position) {
        return new UUID(1, position + 1);
    }

    private static Document<Plan> frameOf(Plan plan) {
        return document(plan.withRoutes(List.of()));
    }

    private static <T> Document<T> document(T value) {
        return Document.of(value, () -> new byte[0]);
    }
}
