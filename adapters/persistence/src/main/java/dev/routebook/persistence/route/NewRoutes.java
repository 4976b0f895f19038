package dev.routebook.persistence.route;

import dev.routebook.application.store.Filing;
import dev.routebook.application.store.RouteSummary;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.persistence.column.Ids;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;

/** A new plan's routes, ready to be stored: each has a row, or a place in a bundle. */
public record NewRoutes(List<RouteRow> rows, List<BundleRow> bundles, List<RouteSummary> summaries) {
    /** Fewer would save next to nothing. */
    private static final int FEWEST_IN_BUNDLE = 8;

    /** @param mayBundle asked at most once, and only if it matters */
    public static NewRoutes of(UUID planId, CheckedPlan plan, Filing filing, BooleanSupplier mayBundle) {
        List<CheckedRoute> routes = plan.routes();
        RouteSummary[] summaries = new RouteSummary[routes.size()];
        List<BundleRow> bundles = new ArrayList<>();
        List<List<Integer>> groups = neighboursToBundle(planId, routes);
        if (!groups.isEmpty() && mayBundle.getAsBoolean()) {
            for (List<Integer> positions : groups) {
                for (int i : positions) {
                    CheckedRoute route = routes.get(i);
                    summaries[i] = RouteSummary.of(
                            Ids.ofRoute(planId, i), planId, 1, route.route(), route.metrics(), route.findings());
                }
                bundles.add(BundleRow.of(
                        planId, positions.stream().map(i -> summaries[i]).toList(), filing));
            }
        }
        List<RouteRow> rows = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            if (summaries[i] == null) {
                RouteRow row = RouteRow.first(
                        Ids.ofRoute(planId, i), planId, PackedRoute.of(routes.get(i), plan.request()), filing);
                rows.add(row);
                summaries[i] = row.toSummary();
            }
        }
        return new NewRoutes(rows, bundles, List.of(summaries));
    }

    /** The positions of the routes for each bundle. */
    private static List<List<Integer>> neighboursToBundle(UUID planId, List<CheckedRoute> routes) {
        Map<UUID, List<Integer>> byBundle = new LinkedHashMap<>();
        for (int i = 0; i < routes.size(); i++) {
            if (BundleRow.canHold(routes.get(i))) {
                byBundle.computeIfAbsent(Ids.bundleOf(Ids.ofRoute(planId, i)), bundle -> new ArrayList<>())
                        .add(i);
            }
        }
        return byBundle.values().stream()
                .filter(positions -> positions.size() >= FEWEST_IN_BUNDLE)
                .toList();
    }
}
