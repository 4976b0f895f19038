package dev.routebook.application.dispatch;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.revision.Drafts;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.edit.SuggestionQuery;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;

/** Finds an order's best places, and what blocks each other vehicle. */
@Singleton
public final class SuggestPlaces {
    private final Drafts drafts;
    private final Clock clock;
    private final DetailsStore details;

    public SuggestPlaces(Drafts drafts, Clock clock, DetailsStore details) {
        this.details = details;
        this.drafts = drafts;
        this.clock = clock;
    }

    @Measured(UseCase.SUGGEST)
    public SuggestionQuery.Answer suggest(Caller caller, PlanTarget target, SuggestionQuery question) {
        OpenPlan plan = drafts.open(caller, target.id());
        target.require(plan.summary());
        Map<Integer, Slot> slots = details.slotsIn(target.id());
        return drafts.work(
                drafts.toAsk(caller, plan), Moment.present(clock.instant()), draft -> question.answerIn(draft, slots));
    }
}
