package dev.routebook.application.change.revision;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.HeapAllowance;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry;
import dev.routebook.application.call.Turns;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.PlanTravel;
import dev.routebook.application.change.day.PlanDays;
import dev.routebook.application.change.day.PlanFacts;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.port.JsonDocuments;
import dev.routebook.application.port.PlanStore;
import dev.routebook.application.port.RequestChange;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.day.Day;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Trail;
import dev.routebook.domain.excerpt.Excerpts;
import dev.routebook.domain.forecast.Forecaster;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.travel.Estimator;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Opens a plan as a {@link Draft} of its day so far, and makes a revision of what comes of that. */
@Singleton
public final class Drafts {
    /** A plan that has its request, and the facts of its day. */
    public static final class Job {
        private final OpenPlan plan;
        private final Request request;
        private final PlanFacts facts;
        private final StoredRecords records;

        private Job(OpenPlan plan, Request request, PlanFacts facts, StoredRecords records) {
            this.plan = plan;
            this.request = request;
            this.facts = facts;
            this.records = records;
        }

        public OpenPlan plan() {
            return plan;
        }

        public Request request() {
            return request;
        }

        public PlanFacts facts() {
            return facts;
        }

        /** It has the fields that are outside the model. */
        public Document<Request> storedRequest() {
            return records.request();
        }
    }

    private final OpenPlans open;
    private final PlanReviser reviser;
    private final StoredRecords.Stores stores;
    private final Turns turns;
    private final PlanTravel travel;
    private final MemoryBudget budget;
    private final Telemetry telemetry;

    public Drafts(
            OpenPlans open,
            PlanReviser reviser,
            PlanStore plans,
            PlanDays days,
            CarryOvers carryOvers,
            JsonDocuments json,
            Turns turns,
            PlanTravel travel,
            MemoryBudget budget,
            Telemetry telemetry,
            Clock clock) {
        this.open = open;
        this.reviser = reviser;
        this.stores = new StoredRecords.Stores(plans, open, days, carryOvers, json, clock);
        this.turns = turns;
        this.travel = travel;
        this.budget = budget;
        this.telemetry = telemetry;
    }

    public OpenPlan open(Caller caller, UUID planId) {
        return open.forChange(caller, planId);
    }

    public OpenPlan openToChange(Caller caller, UUID planId) {
        OpenPlan plan = open(caller, planId);
        caller.requireWriterOf(plan.summary().fleet());
        return plan;
    }

    /** For a change, or for its dry run. */
    public Job toChange(Caller caller, OpenPlan plan, PlanTarget target) {
        plan.summary().requireNotSuperseded();
        target.require(plan.summary());
        return toAsk(caller, plan);
    }

    /** @throws Refusal if the plan has no request */
    public Job toAsk(Caller caller, OpenPlan plan) {
        Request request = requestOf(plan);
        // The answer is reserved now, since it can't be refused once the change is made.
        budget.reserve(
                (long) MemoryBudget.BYTES_PER_LISTED_ROUTE * request.vehicles().size());
        PlanFacts facts = stores.days().factsOf(plan);
        return new Job(plan, request, facts, new StoredRecords(stores, caller, plan.summary(), facts));
    }

    /** Nothing open happens before that moment. */
    public <T> T work(Job job, Moment moment, Function<Draft, T> work) {
        Turns.Pace pace = turns.begin();
        return travel.covering(
                job.plan, estimator -> pace.during(() -> work.apply(draft(job, moment, estimator, pace))));
    }

    /** The same for a report, which never waits for a turn. */
    public <T> T workAtOnce(Job job, Moment moment, Function<Draft, T> work) {
        return travel.covering(
                job.plan, estimator -> work.apply(draft(job, moment, estimator, new HeapAllowance(budget))));
    }

    /** Empty if another change, or a report on a route that it changes, got in first. */
    public Optional<PlanReviser.Revised> commit(
            Caller caller,
            Job job,
            Draft draft,
            Cause cause,
            @Nullable IdempotencyKey key,
            Proposal.@Nullable NewReports reports) {
        CheckedPlan checked = check(job.plan, draft);
        Trail trail = draft.trail();
        RequestChange amended = trail.amendments().isEmpty()
                ? null
                : new RequestChange.Amend(job.records.spelledOut(trail.amendments()), concerned(job, draft));
        Optional<PlanReviser.Revised> revised = reviser.commit(
                caller,
                job.plan,
                new Proposal(
                        cause,
                        checked,
                        amended,
                        key,
                        job.facts,
                        trail.acts(),
                        job.records.carrying(trail.carried()),
                        reports));
        revised.ifPresent(it -> it.routes().forEach(route -> telemetry.found(route.findings())));
        return revised;
    }

    public PlanReviser.Revised preview(Job job, Draft draft) {
        return reviser.preview(job.plan, check(job.plan, draft));
    }

    public static Request requestOf(OpenPlan plan) {
        Request request = plan.request();
        if (request == null) {
            throw Refusal.conflict(
                    Refusal.Clash.NO_REQUEST,
                    "This needs the plan's request, and it has none. Attach it with PUT /v1/plans/"
                            + plan.summary().id() + "/request.");
        }
        return request;
    }

    private static Draft draft(Job job, Moment moment, Estimator estimator, Allowance allowance) {
        Plan plan = job.plan.plan();
        Day day =
                Day.of(plan, new Forecaster(job.request, estimator, allowance), job.facts.knownAt(moment), moment.at());
        return Draft.of(plan, job.request, estimator, day, job.records, allowance);
    }

    /** The routes whose own part of the request the draft's amendments change. */
    private static Set<UUID> concerned(Job job, Draft draft) {
        Excerpts before = new Excerpts(job.request);
        Excerpts after = new Excerpts(draft.request());
        return IntStream.range(0, job.plan.routes().size())
                .filter(i -> !after.agreeOn(job.plan.plan().routes().get(i), before))
                .mapToObj(i -> job.plan.routes().get(i).id())
                .collect(Collectors.toSet());
    }

    private static CheckedPlan check(OpenPlan plan, Draft draft) {
        return plan.baseline()
                .totalling(draft.finished(), draft.request(), plan.ownFindings().fromReading())
                .orRefuse();
    }
}
