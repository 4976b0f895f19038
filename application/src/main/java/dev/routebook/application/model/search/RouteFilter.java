package dev.routebook.application.model.search;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Status;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Routes whose newest revision meets every condition that is given. Labels match exactly.
 *
 * @param finding the name of a code or of a severity
 * @param statuses of the route's plan. If none is given, those that are active, or any for the plan that is named
 * @param fleets any of these, or any at all if there are none
 */
public record RouteFilter(
        @Nullable UUID planId,
        List<String> tags,
        @Nullable String vehicleLabel,
        @Nullable String shipmentLabel,
        Period period,
        @Nullable Boolean used,
        @Nullable String finding,
        Set<Status> statuses,
        Set<Fleet> fleets,
        @Nullable String externalId,
        Analysis analysis) {
    public RouteFilter {
        if (statuses.isEmpty()) {
            statuses = planId == null && externalId == null ? Set.of(Status.ACTIVE) : Set.of(Status.values());
        }
    }
}
