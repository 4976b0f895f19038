package dev.routebook.application.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Telemetry;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Retries;
import dev.routebook.application.change.ScheduleFromOrder;
import dev.routebook.application.model.ExternalId;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Kept;
import dev.routebook.application.model.KeyUse;
import dev.routebook.application.model.Submission;
import dev.routebook.application.model.TimeZoneRule;
import dev.routebook.application.model.details.NewDetails;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.plan.Handover;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.IdempotencyStore;
import dev.routebook.application.port.PlanStore;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.order.Namesakes;
import dev.routebook.domain.order.OrderKey;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a solver's answer and stores it, perhaps in another plan's place. */
@Singleton
public final class StorePlan {
    private static final int BYTES_PER_DETAILS = 2_000;
    private static final int BYTES_PER_TASK_ID = 300;

    /**
     * @param name if empty, the response's label
     * @param schedule whether to trust only the order of stops
     * @param key digests the plan before a router has a say, since that may answer a retry differently
     */
    public record Options(
            String name,
            List<String> tags,
            @Nullable Fleet fleet,
            @Nullable ZoneId timeZone,
            StatusChange status,
            boolean recompute,
            boolean schedule,
            @Nullable Function<Submission, IdempotencyKey> key,
            @Nullable ExternalId externalId) {
        public static Options of(String name, List<String> tags, @Nullable ZoneId timeZone) {
            return new Options(name, tags, null, timeZone, StatusChange.ACTIVE, false, false, null, null);
        }
    }

    private final ChangeStore store;
    private final PlanStore plans;
    private final IdempotencyStore keys;
    private final Succession succession;
    private final ScheduleFromOrder fromOrder;
    private final Retries retries;
    private final Ids ids;
    private final MemoryBudget budget;
    private final Telemetry telemetry;
    private final TimeZoneRule zones;

    public StorePlan(
            ChangeStore store,
            PlanStore plans,
            IdempotencyStore keys,
            Succession succession,
            ScheduleFromOrder fromOrder,
            Retries retries,
            Ids ids,
            MemoryBudget budget,
            Telemetry telemetry,
            TimeZoneRule zones) {
        this.store = store;
        this.plans = plans;
        this.keys = keys;
        this.succession = succession;
        this.fromOrder = fromOrder;
        this.retries = retries;
        this.ids = ids;
        this.budget = budget;
        this.telemetry = telemetry;
        this.zones = zones;
    }

    /**
     * A retry gives the plan that the first try stored, as it is now.
     *
     * @throws Contradiction if the plan has an ERROR
     * @see Succession#decide
     */
    @Measured(UseCase.STORE_PLAN)
    public Kept<StoredPlan> store(Caller caller, Submission sent, Options options) {
        Fleet fleet = caller.fleetToStoreIn(options.fleet());
        Filing filing = new Filing(
                        options.name(),
                        options.tags(),
                        options.status().status(),
                        null,
                        fleet,
                        zones.choose(options.timeZone(), sent.offset()),
                        options.externalId())
                .orNamed(sent.plan().requestLabel());
        Submission repaired = options.recompute() ? sent.recomputed() : sent;
        IdempotencyKey key = options.key() == null ? null : options.key().apply(repaired);
        CheckedPlan plan = (options.schedule() ? fromOrder.schedule(repaired.fitToPrice()) : repaired)
                .check()
                .orRefuse();
        budget.reserve(
                (long) MemoryBudget.BYTES_PER_LISTED_ROUTE * plan.routes().size());
        List<NewDetails> details = detailsOf(sent, plan);
        return retries.untilCommitted(() -> {
            Optional<PlanSummary> earlier = Optional.ofNullable(options.status().supersedes())
                    .flatMap(id -> plans.summary(caller.readable(), id));
            // Looked up after that plan, so that a first try which has just superseded it isn't taken for someone
            // else's.
            Optional<KeyUse> use = key == null ? Optional.empty() : keys.useOf(fleet, key);
            if (key != null && use.isPresent()) {
                return Optional.of(new Kept<>(storedBy(caller, use.get(), key, plan), true));
            }
            ExternalId name = options.externalId();
            ExternalId.Holder holder =
                    name == null ? null : keys.holderOf(fleet, name).orElse(null);
            if (name != null && holder != null && holder.has(name, true)) {
                return plans.summary(caller.readable(), holder.id())
                        .flatMap(it -> plans.listing(it, it.revision()))
                        .map(it -> new Kept<>(it, false));
            }
            if (holder != null && !holder.id().equals(options.status().supersedes())) {
                throw holder.taken();
            }
            UUID id = ids.next();
            Handover handover = succession.decide(
                    options.status(), earlier, id, fleet, () -> new Succession.Orders(plan.plan(), plan.request()));
            PlanSummary summary = PlanSummary.first(
                    id,
                    handover == null ? filing : succeeding(handover.earlier().filing(), filing, options),
                    plan,
                    sent.source());
            return commit(new Change.NewPlan(
                            summary,
                            plan,
                            sent.requestJson(),
                            sent.vroom(),
                            caller.actor(),
                            key,
                            handover != null && holder != null ? handover.withItsExternalId() : handover,
                            details))
                    .map(it -> new Kept<>(it, true));
        });
    }

    /** @throws UnknownOrder if a row fits none */
    private List<NewDetails> detailsOf(Submission sent, CheckedPlan plan) {
        budget.reserve((long) BYTES_PER_DETAILS * sent.details().size()
                + (long) BYTES_PER_TASK_ID * sent.taskIds().size());
        Map<Integer, NewDetails> all = new TreeMap<>();
        List<String> taskIds = sent.taskIds();
        IntStream.range(0, taskIds.size())
                .forEach(index -> all.put(
                        index, new NewDetails(new OrderKey(index, 0), Details.NONE, taskIds.get(index), null, false)));
        if (!sent.details().isEmpty()) {
            SentDetails.matched(sent.details(), Namesakes.labels(plan.plan(), plan.request()))
                    .forEach((index, row) -> all.put(
                            index,
                            NewDetails.of(
                                    new OrderKey(index, 0),
                                    row,
                                    Details.NONE,
                                    index < taskIds.size() ? taskIds.get(index) : "")));
        }
        return List.copyOf(all.values());
    }

    /** It takes the earlier plan's tags and zone, unless it was given its own. */
    private static Filing succeeding(Filing earlier, Filing own, Options options) {
        return own.orTaggedAs(earlier).movedTo(null, options.timeZone() == null ? earlier.timeZone() : null);
    }

    private Optional<StoredPlan> commit(Change.NewPlan change) {
        List<Event> events = new ArrayList<>(
                succession.eventsOf(change.summary().id(), List.of(), change.handover(), change.actor()));
        events.add(Event.planStored(change.summary(), change.actor()));
        if (!store.commit(change, events)) {
            return Optional.empty();
        }
        StoredPlan stored = StoredPlan.first(change.summary(), change.plan());
        telemetry.stored(
                stored.routes().size(),
                stored.routes().stream().mapToLong(RouteSummary::visitCount).sum());
        telemetry.found(stored.findings());
        return Optional.of(stored);
    }

    private StoredPlan storedBy(Caller caller, KeyUse use, IdempotencyKey key, CheckedPlan plan) {
        Optional<PlanSummary> stored = plans.summary(caller.readable(), use.storedId());
        boolean hasTheSameRoutes = use.form() == KeyUse.Form.EARLIER_CONVERSION
                && stored.flatMap(it -> plans.contents(it, 1, false))
                        .filter(first -> timetableOf(first.readPlan()).equals(timetableOf(plan.plan())))
                        .isPresent();
        if (!hasTheSameRoutes) {
            use.repeatedBy(key);
        }
        return stored.flatMap(it -> plans.listing(it, it.revision())).orElseThrow(use::spent);
    }

    /** What no conversion changes. A job with both amounts was once two visits at one time. */
    private static List<List<Object>> timetableOf(Plan plan) {
        return plan.routes().stream()
                .filter(Route::isUsed)
                .map(route -> List.<Object>of(
                        route.vehicleLabel(),
                        route.start(),
                        route.end(),
                        route.visits().stream()
                                .map(visit -> visit.startTime() + " " + visit.shipmentLabel())
                                .distinct()
                                .toList()))
                .toList();
    }
}
