package dev.routebook.bootstrap;

import static dev.routebook.testing.PlanHandle.report;
import static dev.routebook.testing.PlanHandle.van;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Link;
import dev.routebook.application.model.plan.Handover;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.PlanStore;
import dev.routebook.application.port.RouteStore;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Source;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Commits what was decided before another replica got in, which a call from outside can't arrange. */
@QuarkusTest
class LateCommitsTest {

    private static final String ARRIVED = report("ARRIVED", "08:10:00", "'shipmentIndex': 0");

    @Inject
    PlanStore plans;

    @Inject
    RouteStore routes;

    @Inject
    ChangeStore store;

    @Inject
    Ids ids;

    private final Api api = Api.underTest();

    @Test
    void aHandoverLapsesWithARevisionNewTagsOrAReport() {
        List<Function<PlanHandle, Api.Answer>> changes = List.of(
                plan -> plan.put(0, van(0, 0, 1)),
                plan -> plan.patch("{'tags': ['other']}"),
                plan -> plan.report(0, ARRIVED));
        for (Function<PlanHandle, Api.Answer> change : changes) {
            PlanHandle plan = store("");
            PlanSummary draft = seen(store("status=DRAFT"));
            Handover handover = new Handover(seen(plan), draft.id(), List.of(), Map.of(), null, false);
            change.apply(plan).expect(200);

            CheckedPlan successor = Checker.check(Plan.of(List.of(van(0, 0))), null, Findings.NONE)
                    .orRefuse();
            Filing active = draft.filing().with(Status.ACTIVE, null);

            assertVoid(new Change.RefilePlan(draft, active, handover, false, ids.now()));
            assertVoid(new Change.NewPlan(
                    PlanSummary.first(ids.next(), active, successor, Source.GOOGLE),
                    successor,
                    null,
                    null,
                    "test",
                    null,
                    handover,
                    List.of()));
            assertThat(seen(plan).status()).isEqualTo(Status.ACTIVE);
        }
    }

    @Test
    void aReportStopsADeletionAndADraft() {
        PlanHandle plan = store("");
        PlanSummary seen = seen(plan);
        plan.report(0, ARRIVED).expect(200);

        assertVoid(new Change.RemovePlan(seen, false));
        assertVoid(new Change.RefilePlan(seen, seen.filing().with(Status.DRAFT, null), null, true, ids.now()));
    }

    @Test
    void itStopsALoneRoutesDeletionToo() {
        String id = api.post("/v1/routes", van(0, 0)).expect(201).get("id").asText();
        StoredRoute seen = routes.newest(Fleets.ALL, UUID.fromString(id)).orElseThrow();
        api.post("/v1/routes/" + id + "/reports", ARRIVED.replace('\'', '"')).expect(200);

        assertVoid(new Change.RemoveLoneRoute(seen, false));
    }

    @Test
    void aLinkStopsADraftAndADraftStopsALink() {
        PlanHandle plan = store("");
        PlanSummary seen = seen(plan);
        api.post(plan.routePath(0) + "/links", null).expect(201);

        assertVoid(new Change.RefilePlan(seen, seen.filing().with(Status.DRAFT, null), null, true, ids.now()));
        UUID drafted = UUID.fromString(store("status=DRAFT").routeId(0));
        assertVoid(
                new Change.NewLink(new Link(ids.next(), drafted, ids.now().plusSeconds(60), "test"), new byte[] {1}));
    }

    @Test
    void aMoveToAnotherFleetStopsWhatWasDecidedForTheFirst() {
        PlanHandle plan = store("");
        PlanSummary seen = seen(plan);
        String lone = api.post("/v1/routes", van(0, 0)).expect(201).get("id").asText();
        StoredRoute seenLone = routes.newest(Fleets.ALL, UUID.fromString(lone)).orElseThrow();

        plan.patch("{'fleet': 'elsewhere'}").expect(200);
        api.patch("/v1/routes/" + lone, "{\"fleet\": \"elsewhere\"}").expect(200);

        assertVoid(new Change.RemovePlan(seen, true));
        assertVoid(new Change.RemoveLoneRoute(seenLone, true));
        assertThat(plans.contents(seen, 1, true)).isEmpty();
    }

    private void assertVoid(Change change) {
        assertThat(store.commit(change, List.of())).isFalse();
    }

    private PlanHandle store(String query) {
        return PlanHandle.store(api, query, Plan.of(List.of(van(0, 0))));
    }

    private PlanSummary seen(PlanHandle plan) {
        return plans.summary(Fleets.ALL, UUID.fromString(plan.id())).orElseThrow();
    }
}
