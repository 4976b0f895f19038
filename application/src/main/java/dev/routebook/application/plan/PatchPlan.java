package dev.routebook.application.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.Retries;
import dev.routebook.application.change.revision.CarryOvers;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.plan.Handover;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.IdempotencyStore;
import dev.routebook.application.port.LinkStore;
import dev.routebook.application.port.PlanStore;
import dev.routebook.application.port.ReportStore;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Changes a plan's filing, which makes no revision. */
@Singleton
public final class PatchPlan {
    private final ChangeStore store;
    private final IdempotencyStore keys;
    private final Lookup lookup;
    private final PlanStore plans;
    private final ReportStore reports;
    private final LinkStore links;
    private final Succession succession;
    private final Retries retries;
    private final Clock clock;
    private final CarryOvers carryOvers;

    public PatchPlan(
            ChangeStore store,
            Lookup lookup,
            PlanStore plans,
            ReportStore reports,
            LinkStore links,
            Succession succession,
            Retries retries,
            Clock clock,
            CarryOvers carryOvers,
            IdempotencyStore keys) {
        this.carryOvers = carryOvers;
        this.store = store;
        this.keys = keys;
        this.lookup = lookup;
        this.plans = plans;
        this.reports = reports;
        this.links = links;
        this.succession = succession;
        this.retries = retries;
        this.clock = clock;
    }

    /** @see Succession#decide */
    @Measured(UseCase.PATCH_PLAN)
    public StoredPlan patch(Caller caller, PlanTarget target, PlanPatch patch) {
        StatusChange status = patch.statusChange();
        if (target.id().equals(patch.supersedes())) {
            throw Refusal.invalid("A plan can't supersede itself.");
        }
        return retries.untilCommitted(() -> {
            StoredPlan stored = lookup.listing(caller, target.id(), null);
            PlanSummary seen = stored.summary();
            caller.requireWriterOf(seen.fleet());
            target.require(seen);
            Filing moved = seen.filing().movedTo(patch.fleet(), patch.timeZone());
            caller.requireWriterOf(moved.fleet());
            keys.requireFreeToMove(seen.filing(), moved);
            Filing filing = status == null ? moved : moved.with(status.status(), null);
            boolean endsItsDay = seen.status() == Status.ACTIVE && filing.status() != Status.ACTIVE;
            if (endsItsDay) {
                requireNoDrivers(seen.id());
            }
            Optional<PlanSummary> earlier =
                    Optional.ofNullable(patch.supersedes()).flatMap(id -> plans.summary(caller.readable(), id));
            Handover handover = status == null
                    ? null
                    : succession.decide(status, earlier, seen.id(), filing.fleet(), () -> succession.ordersOf(seen));
            PlanSummary next = seen.filedAs(patch.appliedTo(
                    handover == null
                            ? filing
                            : filing.orTaggedAs(handover.earlier().filing())));
            boolean beginsItsDay = seen.status() != Status.ACTIVE && filing.status() == Status.ACTIVE;
            List<Event> events = new ArrayList<>(
                    endsItsDay
                            ? carryOvers.exchanging(seen, null, List.of())
                            : succession.eventsOf(
                                    seen.id(),
                                    beginsItsDay ? carryOvers.into(seen).values() : List.of(),
                                    handover,
                                    caller.actor()));
            if (!next.equals(seen)) {
                events.addAll(Event.updated(
                        Event.planUpdated(seen, caller.actor()), Event.planUpdated(next, caller.actor())));
            }
            return store.commit(
                            new Change.RefilePlan(seen, next.filing(), handover, endsItsDay, clock.instant()), events)
                    ? Optional.of(new StoredPlan(next, stored.findings(), stored.routes()))
                    : Optional.empty();
        });
    }

    /** A draft would refuse what they report. */
    private void requireNoDrivers(UUID id) {
        if (reports.anyStandIn(id)) {
            throw Refusal.conflict(
                    Refusal.Clash.UNDER_WAY,
                    "This plan has drivers' reports, and as a draft it would refuse their next ones. Nothing was changed. Edit it as it is, or retract the reports if they are wrong.");
        }
        if (links.anyIn(id, clock.instant())) {
            throw Refusal.conflict(
                    Refusal.Clash.UNDER_WAY,
                    "Drivers have links to this plan, and as a draft it would refuse their reports. Nothing was changed. Revoke the links of its routes first.");
        }
    }
}
