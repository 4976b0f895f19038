package dev.routebook.formats.export;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A checked plan, or one checked route, with all that an export may draw on.
 *
 * @param plan for a route, a plan of that route alone
 * @param isRoute whether the user asked for the route, not for a plan
 * @param request places the stops
 * @param requestJson the request as it was sent; given for {@code zip} only
 * @param timeZone the clock of a spreadsheet
 */
public record Exportable(
        String name,
        Plan plan,
        boolean isRoute,
        @Nullable Request request,
        @Nullable Opaque requestJson,
        ZoneId timeZone) {}
