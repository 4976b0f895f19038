package dev.routebook.application.store;

import dev.routebook.domain.plan.Totals;
import java.time.Instant;
import java.util.UUID;

/** A plan's key figures, which follow its routes' newest revisions. */
public record PlanSummary(
        UUID id,
        Labels labels,
        Instant createTime,
        boolean hasRequest,
        Totals totals,
        int skippedShipmentCount,
        FindingCounts findingCounts) {}
