package dev.routebook.persistence.plan;

import dev.routebook.application.store.Labels;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.route.Costs;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.ListedRow;
import dev.routebook.persistence.column.MetricsColumns;
import dev.routebook.persistence.column.SpanColumns;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.StoredFindings;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A plan's labels, totals and own findings. */
@Entity
@Table(name = "plan")
@SuppressWarnings("NullAway.Init")
public class PlanRow extends ListedRow {
    String name;
    boolean hasRequest;
    int skippedCount;
    int skippedMandatoryCount;
    int usedVehicleCount;
    String[] costKeys;
    Double[] costValues;
    public byte @Nullable [] ownFindings;

    static PlanRow of(UUID id, CheckedPlan plan, Labels labels, boolean hasRequest) {
        PlanRow row = new PlanRow();
        row.id = id;
        row.name = StoredText.escape(labels.name());
        row.hasRequest = hasRequest;
        row.tag(labels.tags());
        row.describe(plan);
        return row;
    }

    public void describe(CheckedPlan plan) {
        Totals totals = plan.totals();
        Instant start = totals.earliestVehicleStartTime();
        Instant end = totals.latestVehicleEndTime();
        span = start == null || end == null ? null : SpanColumns.of(start, end);
        metrics = MetricsColumns.of(totals.aggregatedRouteMetrics());
        skippedCount = plan.plan().skippedShipments().size();
        skippedMandatoryCount = totals.skippedMandatoryShipmentCount();
        usedVehicleCount = totals.usedVehicleCount();
        costKeys = StoredText.escapeAll(totals.costs().byKey().keySet());
        costValues = totals.costs().byKey().values().toArray(new Double[0]);
        totalCost = totals.totalCost();
        ownFindings = StoredFindings.pack(plan.ownFindings());
        count(plan.findings());
    }

    public PlanSummary toSummary() {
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
        Labels labels = new Labels(StoredText.unescape(name), StoredText.unescapeAll(tags));
        return new PlanSummary(id, labels, Ids.timeOf(id), hasRequest, totals, skippedCount, findingCounts());
    }
}
