package dev.routebook.application.model.day;

import dev.routebook.domain.forecast.Actuals;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one look at a route's day leaves for the next, and for statistics.
 *
 * @param seenVersion that of the route's log, which must still be the stored one, so that no change is told twice
 * @param closeTime when silence would close the route, if it is used
 * @param isLate whether a reported stop has missed a hard or a soft window
 * @param delayed the orders that are now told of as late for their slots
 * @param nextLook {@code null} if silence alone will never change what there is to tell
 */
public record Outlook(
        UUID routeId,
        int routeRevision,
        int seenVersion,
        int nextVersion,
        Told told,
        Actuals actuals,
        @Nullable Instant closeTime,
        Instant at,
        @Nullable Instant nextLook,
        boolean isLate,
        Set<Integer> delayed) {}
