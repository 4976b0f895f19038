package dev.routebook.application.store;

import dev.routebook.domain.plan.Source;
import dev.routebook.domain.plan.Totals;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A plan's key figures at one revision, made at {@code updateTime}. Its labels and status are always today's. */
public record PlanSummary(
        UUID id,
        Labels labels,
        Instant createTime,
        boolean hasRequest,
        Totals totals,
        int skippedShipmentCount,
        FindingCounts findingCounts,
        int revision,
        Instant updateTime,
        Status status,
        @Nullable UUID supersededBy,
        Source source) {
    public PlanSummary(
            UUID id,
            Labels labels,
            Instant createTime,
            boolean hasRequest,
            Totals totals,
            int skippedShipmentCount,
            FindingCounts findingCounts) {
        this(
                id,
                labels,
                createTime,
                hasRequest,
                totals,
                skippedShipmentCount,
                findingCounts,
                1,
                createTime,
                Status.ACTIVE,
                null,
                Source.GOOGLE);
    }

    public PlanStamp stamp() {
        return new PlanStamp(id, revision, updateTime);
    }

    public boolean isSameRevisionAs(PlanSummary other) {
        return stamp().equals(other.stamp());
    }
}
