package dev.routebook.persistence.route;

import dev.routebook.application.store.RouteSummary;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Route;
import dev.routebook.persistence.column.ListedRow;
import dev.routebook.persistence.column.MetricsColumns;
import dev.routebook.persistence.column.SpanColumns;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.StoredFindings;
import jakarta.persistence.MappedSuperclass;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is known of a route's newest revision without opening its document. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init")
public abstract class RouteColumns extends ListedRow {

    @Nullable
    public UUID planId;

    public int revision;
    public int vehicleIndex;
    public String vehicleLabel;
    public int visitCount;
    public String @Nullable [] findingKeys;
    public byte @Nullable [] findings;

    final void describe(CheckedRoute checked) {
        Route route = checked.route();
        vehicleIndex = route.vehicleIndex();
        vehicleLabel = StoredText.escape(route.vehicleLabel());
        visitCount = route.visits().size();
        span = route.isUsed() ? SpanColumns.of(route.start(), route.end()) : null;
        metrics = route.isUsed() ? MetricsColumns.of(checked.metrics()) : null;
        totalCost = route.routeTotalCost();
        note(checked.findings());
    }

    public final void note(Findings found) {
        findings = StoredFindings.pack(found);
        findingKeys = StoredFindings.searchKeys(found);
        count(found);
    }

    public final RouteSummary toSummary() {
        return new RouteSummary(
                id,
                planId,
                revision,
                vehicleIndex,
                StoredText.unescape(vehicleLabel),
                start(),
                end(),
                visitCount,
                MetricsColumns.toMetrics(metrics),
                totalCost,
                findingCounts());
    }
}
