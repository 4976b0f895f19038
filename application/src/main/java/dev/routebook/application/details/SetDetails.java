package dev.routebook.application.details;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.Retries;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.details.NewDetails;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.order.Namesakes;
import dev.routebook.domain.order.OrderKey;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;

/** Sets the details of the orders that are named, all or nothing. It makes no revision. */
@Singleton
public final class SetDetails {
    /** Its row and its event, on their way to the store. */
    private static final int BYTES_PER_ORDER = 3_000;

    private static final int BYTES_PER_LABEL = 300;

    /**
     * @param changed how many of them had other details
     * @param attributes the first names of those that were sent, in which a misnamed column shows
     */
    public record Outcome(int named, int changed, List<String> attributes) {}

    private final ChangeStore store;
    private final OpenPlans open;
    private final DetailsStore details;
    private final Retries retries;
    private final MemoryBudget budget;
    private final Ids ids;

    public SetDetails(
            ChangeStore store, OpenPlans open, DetailsStore details, Retries retries, MemoryBudget budget, Ids ids) {
        this.store = store;
        this.open = open;
        this.details = details;
        this.retries = retries;
        this.budget = budget;
        this.ids = ids;
    }

    /** @throws UnknownOrder if a row fits none, or one that has been erased */
    @Measured(UseCase.SET_DETAILS)
    public Outcome set(Caller caller, UUID planId, List<SentDetails> rows) {
        return retries.untilCommitted(() -> {
            OpenPlan plan = open.newest(caller, planId);
            PlanSummary seen = plan.summary();
            caller.requireWriterOf(seen.fleet());
            seen.requireNotSuperseded();
            budget.reserve((long) BYTES_PER_ORDER * rows.size() + BYTES_PER_LABEL * plan.size());
            Map<Integer, String> labels = Namesakes.labels(plan.plan(), plan.request());
            SortedMap<Integer, SentDetails> matched = SentDetails.matched(rows, labels);
            Map<Integer, StoredDetails> stored = details.of(planId, matched.keySet());
            List<NewDetails> changed = new ArrayList<>();
            List<Event> events = new ArrayList<>();
            matched.forEach((index, row) -> {
                StoredDetails was = stored.getOrDefault(index, StoredDetails.NONE);
                if (was.erased() != null) {
                    throw row.refuse(
                            "Shipment " + index + " has been erased, and takes no details. Leave its row out.");
                }
                NewDetails next = NewDetails.of(OrderKey.of(index, plan.request()), row, was.own(), "");
                Slot slot = next.slotAfter(was);
                if (!next.details().equals(was.own()) || !Objects.equals(slot, was.slot())) {
                    changed.add(next);
                    events.add(Event.detailsChanged(
                            seen,
                            index,
                            labels.getOrDefault(index, ""),
                            next.details().orReferenced(was.taskId()).reference(),
                            slot,
                            caller.actor()));
                }
            });
            return Optional.of(new Outcome(
                            matched.size(),
                            changed.size(),
                            rows.stream()
                                    .flatMap(row -> row.details().attributes().keySet().stream())
                                    .distinct()
                                    .limit(Details.MOST_ATTRIBUTES)
                                    .toList()))
                    .filter(any -> changed.isEmpty()
                            || store.commit(
                                    new Change.SetDetails(seen, changed, ids.now()),
                                    seen.status() == Status.ACTIVE ? events : List.of()));
        });
    }
}
