package dev.routebook.application.day;

import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.domain.plan.Source;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A route's reports, and its progress by all that stand, even those from a clock that runs a little ahead. */
public record ReportedRoute(
        RouteProgress progress,
        List<StoredReport> reports,
        Source source,
        Instant at,
        @Nullable UUID planId) {}
