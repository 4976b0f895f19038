package dev.routebook.persistence;

import dev.routebook.application.store.RouteSummary;
import dev.routebook.domain.finding.Findings;
import jakarta.persistence.MappedSuperclass;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is known of a route's newest revision without opening its document. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init")
public abstract class RouteColumns extends ListedRow {
    /** The columns of this class, for native queries. */
    static final String NAMES =
            "id, tags, start_time, start_nanos, end_time, end_nanos, shipment_count, travel_seconds, "
                    + "wait_seconds, delay_seconds, break_seconds, visit_seconds, total_seconds, distance_meters, load_types, "
                    + "load_peaks, total_cost, violation_count, warning_count, plan_id, revision, vehicle_index, "
                    + "vehicle_label, visit_count, finding_keys, findings";

    @Nullable
    UUID planId;

    int revision;
    int vehicleIndex;
    String vehicleLabel;
    int visitCount;
    String @Nullable [] findingKeys;
    byte @Nullable [] findings;

    final void note(Findings found) {
        findings = StoredFindings.pack(found);
        findingKeys = StoredFindings.searchKeys(found);
        count(found);
    }

    final RouteSummary toSummary() {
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
