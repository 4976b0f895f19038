package dev.routebook.application.plan;

import static dev.routebook.domain.fixtures.Edit.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.application.UseCaseTest;
import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.dispatch.EditPlan;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.Submission;
import dev.routebook.application.model.TimeZoneRule;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.edit.Cancel;
import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.edit.Reference;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class StorePlanTest extends UseCaseTest {
    private final Submission monday = sent(day.plan(), day.request());

    @Test
    void aPlanIsCommittedWithItsEventInItsCallersFleet() {
        StoredPlan plan = storedDay();

        assertThat(stores.told("fleet", "name", "revision", "actor")).containsExactly("PLAN_STORED north Monday 1 ana");
        assertThat(plan.summary().createTime()).isEqualTo(now);
        assertThat(plan.routes())
                .map(RouteSummary::id)
                .isSorted()
                .doesNotHaveDuplicates()
                .hasSize(3);
    }

    @Test
    void aPlanWithAnErrorIsNotCommitted() {
        Plan miscounted = with(day.plan(), "routes/1/transitions/0/totalDuration", Duration.ofSeconds(1));

        assertThatThrownBy(() -> store(ANA, sent(miscounted, null), null, null)).isInstanceOf(Contradiction.class);
        assertThat(stores.commits).isEmpty();
    }

    @Test
    void itsZoneIsTheOneGivenOrElseTheSettingOrElseItsFiles() {
        ZoneId paris = ZoneId.of("Europe/Paris");
        ZoneOffset singapore = ZoneOffset.ofHours(8);

        assertThat(new TimeZoneRule(ZoneId.of("America/Chicago")).choose(paris, singapore))
                .isEqualTo(paris);
        assertThat(new TimeZoneRule(paris).choose(null, singapore)).isEqualTo(paris);
        assertThat(store(ANA, new Submission(day.plan(), null, null, Findings.NONE, null, singapore), null, null)
                        .summary()
                        .filing()
                        .timeZone())
                .isEqualTo(singapore);
    }

    @Test
    void aKeyIsItsFleetsOwnAndNamesOneWrite() {
        StoredPlan first = store(ANA, monday, null, key("k", "monday"));

        assertThat(store(ANA, monday, null, key("k", "monday"))).isEqualTo(first);
        refused(Refusal.Clash.KEY_REUSED, () -> store(ANA, monday, null, key("k", "tuesday")));
        assertThat(store(OUTSIDER, monday, null, key("k", "tuesday")).summary().fleet())
                .isEqualTo(SOUTH);
        assertThat(stores.commits).hasSize(2);

        the(DeletePlan.class).delete(ANA, any(first), false);
        refused(Refusal.Clash.KEY_SPENT, () -> store(ANA, monday, null, key("k", "monday")));
    }

    @Test
    void aSuccessorKeepsTheZoneOfTheDayThatItReplaces() {
        ZoneId singapore = ZoneId.of("Asia/Singapore");
        UUID earlier = the(StorePlan.class)
                .store(ANA, monday, StorePlan.Options.of("", List.of(), singapore))
                .stored()
                .summary()
                .id();

        assertThat(store(ANA, monday, earlier, null).summary().filing().timeZone())
                .isEqualTo(singapore);
    }

    @Test
    void aSuccessorTakesTheTagsAndBothPlansAreToldOfInOneCommit() {
        UUID earlier = storedDay().summary().id();

        StoredPlan successor = store(ANA, monday, earlier, null);

        assertThat(successor.summary().filing().tags()).containsExactly("early");
        assertThat(stores.told("status", "supersededBy"))
                .containsExactly(
                        "PLAN_UPDATED SUPERSEDED " + successor.summary().id(), "PLAN_STORED ACTIVE");
        refused(Refusal.Clash.NOT_ACTIVE, () -> store(ANA, monday, earlier, null));
    }

    @Test
    void aPlanSupersedesOnlyOneOfItsOwnFleetThatHasNoReports() {
        StoredPlan earlier = storedDay();
        UUID id = earlier.summary().id();

        refused(Refusal.Reason.NOT_FOUND, () -> store(OUTSIDER, monday, id, null));
        refused(Refusal.Reason.INVALID, () -> store(ONLOOKER, monday, id, null)).hasMessageContaining("its own fleet");
        reportOn(routeId(earlier, 0));
        refused(Refusal.Clash.ALREADY_HAPPENED, () -> store(ANA, monday, id, null));
    }

    @Test
    void aSuccessorMayNotUndoACancelThatItsSenderHasNotSeen() {
        StoredPlan earlier = storedDay();
        the(EditPlan.class)
                .edit(ANA, any(earlier), new Operations(List.of(new Cancel(new Reference.Index(0))), null), null);

        assertThatThrownBy(() -> store(ANA, monday, earlier.summary().id(), null))
                .isInstanceOf(WouldUndo.class)
                .hasMessageContaining("was cancelled");
    }

    private StoredPlan store(Caller caller, Submission plan, UUID supersedes, IdempotencyKey key) {
        return the(StorePlan.class)
                .store(
                        caller,
                        plan,
                        new StorePlan.Options(
                                "",
                                List.of(),
                                null,
                                null,
                                new StatusChange(Status.ACTIVE, supersedes, null),
                                false,
                                false,
                                key == null ? null : any -> key,
                                null))
                .stored();
    }
}
