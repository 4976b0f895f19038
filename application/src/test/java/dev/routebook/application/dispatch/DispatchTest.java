package dev.routebook.application.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.application.UseCaseTest;
import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.plan.RestorePlan;
import dev.routebook.application.plan.StorePlan;
import dev.routebook.application.port.Change;
import dev.routebook.domain.edit.Cancel;
import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.edit.Reference;
import dev.routebook.domain.edit.SuggestionQuery;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@link EditPlan}, {@link SuggestPlaces}, {@link RequestReplan} and {@link MergeReplan}. */
class DispatchTest extends UseCaseTest {
    private final StoredPlan plan = storedDay();
    private final int order = day.plan().routes().get(1).visits().get(0).shipmentIndex();
    private final Operations cancel = new Operations(List.of(new Cancel(new Reference.Index(order))), null);

    @Test
    void anEditIsOneRevisionWithItsAmendedRequest() {
        EditedPlan edited = edit(ANA, null);

        assertThat(edited.changedRoutes()).map(StoredRoute::id).containsExactly(routeId(plan, 1));
        assertThat(stores.last(Change.RevisePlan.class).requestChange()).isNotNull();
        assertThat(stores.told("cause", "revision", "actor"))
                .containsExactly("PLAN_REVISED EDIT 2 ana", "ORDER_CANCELLED ana");
        assertOnlyItsWritersMay(caller -> edit(caller, null));
    }

    @Test
    void aDryRunGivesTheSameFiguresAndCommitsNothing() {
        PlanSummary tried =
                the(EditPlan.class).preview(ANA, any(plan), cancel).plan().summary();

        assertThat(stores.commits).hasSize(1);
        assertThat(tried.revision()).isOne();
        assertThat(tried.totals())
                .isEqualTo(edit(ANA, null).plan().summary().totals())
                .isNotEqualTo(plan.summary().totals());
    }

    @Test
    void aRetryGivesTheRevisionThatTheFirstTryMade() {
        EditedPlan first = edit(ANA, key("k", "cancel"));
        the(RestorePlan.class).to(ANA, any(plan), 1);

        EditedPlan again = edit(ANA, key("k", "cancel"));

        assertThat(again.plan()).isEqualTo(first.plan());
        assertThat(again.changedRoutes()).map(StoredRoute::id).containsExactly(routeId(plan, 1));
        assertThat(stores.commits).hasSize(3);
        refused(Refusal.Clash.KEY_REUSED, () -> edit(ANA, key("k", "other")));
    }

    @Test
    void aPlanWithoutItsRequestCannotBeEdited() {
        StoredPlan bare = the(StorePlan.class)
                .store(ANA, sent(day.plan(), null), StorePlan.Options.of("", List.of(), null))
                .stored();

        refused(Refusal.Clash.NO_REQUEST, () -> the(EditPlan.class).edit(ANA, any(bare), cancel, null));
    }

    @Test
    void aReaderGetsSuggestionsAndAnotherFleetNone() {
        SuggestionQuery where =
                new SuggestionQuery(new Operations(List.of(), null), new Reference.Index(order), null, null, null, 5);

        assertThat(the(SuggestPlaces.class).suggest(ONLOOKER, any(plan), where).suggestions())
                .isNotEmpty();
        refused(Refusal.Reason.NOT_FOUND, () -> the(SuggestPlaces.class).suggest(OUTSIDER, any(plan), where));
    }

    @Test
    void aSolversResponseIsMergedOnlyIntoThePlanThatWasAskedAbout() {
        String label = the(RequestReplan.class)
                .ask(ONLOOKER, plan.summary().id(), null, Source.GOOGLE)
                .remainder()
                .request()
                .label();
        Plan response = dev.routebook.domain.fixtures.Edit.with(day.plan(), "requestLabel", label);
        refused(
                Refusal.Clash.FOREIGN_RESPONSE,
                () -> the(MergeReplan.class).merge(ANA, any(plan), day.plan(), Source.GOOGLE, false));
        assertOnlyItsWritersMay(
                caller -> the(MergeReplan.class).merge(caller, any(plan), response, Source.GOOGLE, false));

        the(MergeReplan.class).merge(ANA, any(plan), response, Source.GOOGLE, false);

        assertThat(stores.told("cause", "revision")).containsExactly("PLAN_REVISED REPLAN 2");
    }

    private EditedPlan edit(Caller caller, IdempotencyKey key) {
        return the(EditPlan.class).edit(caller, any(plan), cancel, key);
    }
}
