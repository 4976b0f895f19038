package dev.routebook.rest.search;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.model.search.AccountSum;
import dev.routebook.rest.learning.BalanceJson;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "GroupAccount",
        description =
                "The accounts of a group's closed routes, summed. A plan's own lines count with its first route, once all its routes have closed.")
public record GroupAccountJson(
        @JsonUnwrapped BalanceJson balance,

        @Schema(description = "The closed routes that it sums.")
        long routeCount,

        @Schema(description = "Those of them that add only durations, since they have no prices.")
        long routesWithoutCost,

        @Schema(description = "Closed routes that have yet to be accounted for, as just after an import.")
        long pendingRouteCount) {

    static @Nullable GroupAccountJson of(@Nullable AccountSum sum) {
        return sum == null
                ? null
                : new GroupAccountJson(
                        BalanceJson.of(sum.balance(), Map.of()),
                        sum.routeCount(),
                        sum.routesWithoutCost(),
                        sum.pendingRouteCount());
    }
}
