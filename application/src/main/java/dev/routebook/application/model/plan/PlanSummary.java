package dev.routebook.application.model.plan;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.FindingCounts;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Rules;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.route.Spans;
import java.time.Instant;
import java.util.UUID;

/**
 * A plan's key figures at one revision, made at {@code updateTime}. Its filing is always today's.
 *
 * @param rulesVersion that of the {@link Rules} that judged it
 * @param recheckCount how often newer rules have changed its findings or costs, or a redaction its documents. Neither makes a revision
 */
public record PlanSummary(
        UUID id,
        Filing filing,
        boolean hasRequest,
        Totals totals,
        int skippedShipmentCount,
        FindingCounts findingCounts,
        int revision,
        Instant updateTime,
        Source source,
        int rulesVersion,
        int recheckCount) {

    public static PlanSummary first(UUID id, Filing filing, CheckedPlan plan, Source source) {
        return of(id, filing, plan, 1, Ids.timeOf(id), source, 0);
    }

    private static PlanSummary of(
            UUID id, Filing filing, CheckedPlan plan, int revision, Instant time, Source source, int recheckCount) {
        return new PlanSummary(
                id,
                filing,
                plan.request() != null,
                plan.totals(),
                plan.plan().skippedShipments().size(),
                FindingCounts.of(plan.findings()),
                revision,
                time,
                source,
                Rules.VERSION,
                recheckCount);
    }

    /** Replicas' clocks differ, but a history only runs forward. */
    public PlanSummary revisedTo(CheckedPlan plan, Instant time) {
        return of(id, filing, plan, revision + 1, Spans.max(updateTime, time), source, recheckCount);
    }

    /** With that plan's figures, and this revision's number and time. */
    public PlanSummary previewing(CheckedPlan plan) {
        return of(id, filing, plan, revision, updateTime, source, recheckCount);
    }

    public PlanSummary filedAs(Filing other) {
        return new PlanSummary(
                id,
                other,
                hasRequest,
                totals,
                skippedShipmentCount,
                findingCounts,
                revision,
                updateTime,
                source,
                rulesVersion,
                recheckCount);
    }

    public Instant createTime() {
        return Ids.timeOf(id);
    }

    public Status status() {
        return filing.status();
    }

    public Fleet fleet() {
        return filing.fleet();
    }

    public boolean isBehind() {
        return rulesVersion < Rules.VERSION;
    }

    public PlanStamp stamp() {
        return new PlanStamp(id, revision, updateTime, recheckCount);
    }

    /** @throws Refusal if another plan has taken its place, so that a change to it would reach nobody */
    public void requireNotSuperseded() {
        if (status() == Status.SUPERSEDED) {
            throw Refusal.conflict(
                    Refusal.Clash.NOT_ACTIVE,
                    "Plan " + id + " has been superseded by plan " + filing.supersededBy()
                            + ". Nothing was changed. Use that plan, or first bring this one back with a PATCH of its status.");
        }
    }

    public void requireFromVroom() {
        if (source != Source.VROOM) {
            throw Refusal.invalid(
                    "VROOM's format is for a plan that came from VROOM, and this one came from Google. Ask for json or zip.");
        }
    }
}
