package dev.routebook.domain.plan;

import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code OptimizeToursResponse} as its document states it, right or wrong.
 *
 * @param unroutedVisits keep the user's own fields for visits that have left their routes. Google's message has no
 *     field for these
 */
public record Plan(
        List<Route> routes,
        String requestLabel,
        List<SkippedShipment> skippedShipments,
        List<ValidationError> validationErrors,
        @Nullable StatedTotals metrics,
        Extras extras,
        List<Visit> unroutedVisits) {

    public Plan {
        routes = List.copyOf(routes);
        skippedShipments = List.copyOf(skippedShipments);
        validationErrors = List.copyOf(validationErrors);
        unroutedVisits = List.copyOf(unroutedVisits);
    }

    public static Plan of(List<Route> routes) {
        return new Plan(routes, "", List.of(), List.of(), null, Extras.NONE, List.of());
    }

    public Plan withRoutes(List<Route> newRoutes) {
        return new Plan(newRoutes, requestLabel, skippedShipments, validationErrors, metrics, extras, unroutedVisits);
    }

    public Plan withRoute(int position, Route route) {
        List<Route> newRoutes = new ArrayList<>(routes);
        newRoutes.set(position, route);
        return withRoutes(newRoutes);
    }

    public Plan withSkipped(List<SkippedShipment> skipped) {
        return new Plan(routes, requestLabel, skipped, validationErrors, metrics, extras, unroutedVisits);
    }

    public Plan withMetrics(@Nullable StatedTotals newMetrics) {
        return new Plan(routes, requestLabel, skippedShipments, validationErrors, newMetrics, extras, unroutedVisits);
    }

    public Plan withExtras(Extras others) {
        return new Plan(routes, requestLabel, skippedShipments, validationErrors, metrics, others, unroutedVisits);
    }

    public Plan withUnroutedVisits(List<Visit> visits) {
        return new Plan(routes, requestLabel, skippedShipments, validationErrors, metrics, extras, visits);
    }

    /** The plan without those of its own fields outside the model that a change would leave stale. */
    public Plan withoutPerishableFields() {
        return new Plan(
                routes,
                requestLabel,
                skippedShipments,
                validationErrors,
                metrics == null ? null : metrics.withoutPerishableFields(),
                extras.withoutPerishable(),
                unroutedVisits);
    }
}
