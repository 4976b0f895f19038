package dev.routebook.application.extract;

import dev.routebook.application.model.Filing;
import dev.routebook.application.model.day.ReportLog;
import dev.routebook.application.model.details.Driver;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A plan, or a lone route, as an extract tells of it. Each part is read only if its table asks for it.
 */
public interface Extracted {
    /** @param carried the orders that go on in another plan */
    record Contents(
            List<UUID> routeIds, Plan plan, @Nullable Request request, Standing day, Set<Integer> carried) {}

    /** {@code null} for a lone route. */
    @Nullable
    PlanSummary plan();

    Filing filing();

    List<RouteSummary> routes();

    Contents contents();

    /** By route, in the order of their ids. */
    SortedMap<UUID, ReportLog> reports();

    /** By shipment index. */
    Map<Integer, StoredDetails> details();

    Map<UUID, Driver> driversOf(List<RouteSummary> routes);
}
