package dev.routebook.persistence.plan;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.store.Labels;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.route.Costs;
import dev.routebook.persistence.Scales;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.ListedRow;
import dev.routebook.persistence.column.MetricsColumns;
import dev.routebook.persistence.column.SpanColumns;
import dev.routebook.persistence.column.StoredNames;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.StoredFindings;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A plan's labels, and what one of its revisions adds up to. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init")
public abstract class PlanColumns extends ListedRow {
    public static final String WEIGHT = Scales.weight(
            UNBOUNDED_BYTES
                    + " + octet_length(cast(cost_keys as text)) + 50 * cardinality(cost_keys) + coalesce(octet_length(own_findings), 0) + 1000");

    String name;
    String status;

    @Nullable
    UUID supersededBy;

    @Nullable
    Instant updateTime;

    public String cause;
    public @Nullable String actor;
    /** Left empty for Google's. */
    @Nullable
    String source;

    boolean hasRequest;
    int skippedCount;
    int skippedMandatoryCount;
    int usedVehicleCount;
    String[] costKeys;
    Double[] costValues;
    public byte @Nullable [] ownFindings;

    public abstract int revision();

    public final PlanSummary toSummary() {
        return filedAs(this);
    }

    /** This revision's figures, under the labels and the status that the plan has now. */
    public final PlanSummary filedAs(PlanColumns now) {
        Map<String, Double> costs = new LinkedHashMap<>();
        for (int i = 0; i < costKeys.length; i++) {
            costs.put(StoredText.unescape(costKeys[i]), costValues[i]);
        }
        Totals totals = new Totals(
                MetricsColumns.toMetrics(metrics),
                usedVehicleCount,
                skippedMandatoryCount,
                start(),
                end(),
                new Costs(costs),
                totalCost);
        Labels labels = new Labels(StoredText.unescape(now.name), StoredText.unescapeAll(now.tags));
        return new PlanSummary(
                id,
                labels,
                Ids.timeOf(id),
                hasRequest,
                totals,
                skippedCount,
                findingCounts(),
                revision(),
                updated(),
                StoredNames.status(now.status),
                now.supersededBy,
                StoredNames.source(source));
    }

    final Instant updated() {
        return requireNonNullElse(updateTime, Ids.timeOf(id));
    }

    final void describe(CheckedPlan plan) {
        Totals totals = plan.totals();
        Instant start = totals.earliestVehicleStartTime();
        Instant end = totals.latestVehicleEndTime();
        span = start == null || end == null ? null : SpanColumns.of(start, end);
        metrics = MetricsColumns.of(totals.aggregatedRouteMetrics());
        hasRequest = plan.request() != null;
        skippedCount = plan.plan().skippedShipments().size();
        skippedMandatoryCount = totals.skippedMandatoryShipmentCount();
        usedVehicleCount = totals.usedVehicleCount();
        costKeys = StoredText.escapeAll(totals.costs().byKey().keySet());
        costValues = totals.costs().byKey().values().toArray(new Double[0]);
        totalCost = totals.totalCost();
        ownFindings = StoredFindings.pack(plan.ownFindings());
        count(plan.findings());
    }
}
