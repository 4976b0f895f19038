package dev.routebook.application.dispatch;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.revision.Drafts;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.edit.Cures;
import dev.routebook.domain.edit.Reference;
import dev.routebook.domain.edit.SuggestionQuery;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;

/** Tells a dispatcher about one order, as their unsaved operations would leave it. It stores nothing. */
@Singleton
public final class InspectOrder {
    /** @param text the whole shipment, with the fields that are outside the model */
    public record Asked(Request request, int shipmentIndex, Opaque text) {}

    private final Drafts drafts;
    private final DetailsStore details;
    private final Clock clock;

    public InspectOrder(Drafts drafts, DetailsStore details, Clock clock) {
        this.details = details;
        this.drafts = drafts;
        this.clock = clock;
    }

    @Measured(UseCase.SUGGEST)
    public Cures cures(Caller caller, UUID planId, SuggestionQuery question) {
        OpenPlan plan = drafts.open(caller, planId);
        Map<Integer, Slot> slots = details.slotsIn(planId);
        return about(caller, plan, question, (draft, index) -> Cures.of(draft, index, slots));
    }

    @Measured(UseCase.PREVIEW_EDIT)
    public Asked asked(Caller caller, UUID planId, SuggestionQuery question) {
        return about(
                caller,
                drafts.open(caller, planId),
                question,
                (draft, index) -> new Asked(
                        draft.request(),
                        index,
                        draft.records().shipmentText(index, draft.trail().amendments())));
    }

    private <T> T about(Caller caller, OpenPlan plan, SuggestionQuery question, BiFunction<Draft, Integer, T> work) {
        Reference order = question.shipment();
        if (order == null) {
            throw Refusal.invalid("Name one of the plan's shipments.");
        }
        return drafts.work(drafts.toAsk(caller, plan), Moment.present(clock.instant()), start -> {
            Draft draft = question.first().applyTo(start);
            return work.apply(draft, order.shipmentIn(draft));
        });
    }
}
