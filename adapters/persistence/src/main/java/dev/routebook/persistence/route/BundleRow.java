package dev.routebook.persistence.route;

import dev.routebook.application.store.Filing;
import dev.routebook.application.store.RouteSummary;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.route.Route;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredText;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Neighbouring routes of one plan that are unused, and have nothing but their vehicle's index and label. */
@Entity
@Table(name = "route_bundle")
@SuppressWarnings("NullAway.Init")
public class BundleRow {
    private static final int LONGEST_LABEL = 200;

    @Id
    UUID id;

    UUID planId;
    Instant updateTime;

    @Nullable
    Integer retagCount;

    @Nullable
    String planStatus;

    String actor;
    String @Nullable [] tags;
    Integer[] vehicleKeys;
    UUID[] routeIds;
    Integer[] vehicleIndexes;
    String[] vehicleLabels;

    /** Whether the view {@code bundled_route} would give the route back as it is. It escapes nothing. */
    static boolean canHold(CheckedRoute checked) {
        Route route = checked.route();
        return route.equals(Route.unused(route.vehicleIndex(), route.vehicleLabel()))
                && checked.findings().equals(Findings.NONE)
                && isPlain(route.vehicleLabel());
    }

    private static boolean isPlain(String label) {
        for (int i = 0; i < label.length(); i++) {
            char next = label.charAt(i);
            if (next < ' ' || next == '"' || next == '\\' || Character.isSurrogate(next)) {
                return false;
            }
        }
        return label.length() <= LONGEST_LABEL;
    }

    static BundleRow of(UUID planId, List<RouteSummary> routes, Filing filing) {
        BundleRow row = new BundleRow();
        row.id = Ids.bundleOf(routes.get(0).id());
        row.planId = planId;
        row.updateTime = Ids.timeOf(planId);
        row.planStatus = RouteRow.statusColumn(filing.standing().status());
        row.actor = StoredText.escape(filing.actor());
        row.tags = StoredText.nullIfEmpty(StoredText.escapeAll(filing.labels().tags()));
        row.routeIds = routes.stream().map(RouteSummary::id).toArray(UUID[]::new);
        row.vehicleIndexes = routes.stream().map(RouteSummary::vehicleIndex).toArray(Integer[]::new);
        row.vehicleLabels = routes.stream().map(RouteSummary::vehicleLabel).toArray(String[]::new);
        row.vehicleKeys = Stream.of(row.vehicleLabels).map(BundleRow::keyOf).toArray(Integer[]::new);
        return row;
    }

    /** It is stored. Java specifies this hash, so it never changes. */
    public static int keyOf(String vehicleLabel) {
        return vehicleLabel.hashCode();
    }
}
