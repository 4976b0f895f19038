package dev.routebook.persistence.route;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.route.Route;
import dev.routebook.persistence.RowWeigher;
import dev.routebook.persistence.column.ListedRow;
import dev.routebook.persistence.column.MetricsColumns;
import dev.routebook.persistence.column.SpanColumns;
import dev.routebook.persistence.column.StoredText;
import jakarta.persistence.MappedSuperclass;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is known of a route's newest revision without opening its document. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init")
public abstract class RouteColumns extends ListedRow {
    public static final String WEIGHT = RowWeigher.weight("octet_length(vehicle_label) + " + UNBOUNDED_BYTES);

    @Nullable
    public UUID planId;

    public String fleet;
    public int revision;
    public int vehicleIndex;
    public String vehicleLabel;
    public int visitCount;

    final void describe(CheckedRoute checked) {
        Route route = checked.route();
        vehicleIndex = route.vehicleIndex();
        vehicleLabel = StoredText.escape(checked.vehicleName());
        visitCount = route.visits().size();
        span = route.isUsed() ? SpanColumns.of(route.start(), route.end()) : null;
        metrics = route.isUsed() ? MetricsColumns.of(checked.metrics()) : null;
        cost(Cost.totalOf(checked.cost()));
        count(checked.findings());
    }

    public final RouteSummary toSummary() {
        return new RouteSummary(
                id,
                planId,
                new Fleet(fleet),
                revision,
                vehicleIndex,
                StoredText.unescape(vehicleLabel),
                start(),
                end(),
                visitCount,
                MetricsColumns.toMetrics(metrics),
                cost(),
                findingCounts());
    }
}
