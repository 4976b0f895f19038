package dev.routebook.rest.answer;

import dev.routebook.application.search.Group;
import dev.routebook.domain.route.Metrics;
import dev.routebook.rest.day.ActualsJson;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Statistics", description = "Sums over used routes, in the order of their keys.")
public record StatisticsJson(List<GroupJson> groups) {
    @Schema(name = "Group", description = "What the routes of one day, vehicle or tag add up to.")
    public record GroupJson(
            String key,
            long routeCount,
            long visitCount,
            Metrics metrics,
            double totalCost,

            @Schema(description = "The orders that those routes' plans skip, which the cost leaves out.")
            long skippedShipmentCount,

            @Nullable ActualsJson actual) {}

    public static StatisticsJson of(List<Group> groups) {
        return new StatisticsJson(groups.stream()
                .map(group -> new GroupJson(
                        group.key(),
                        group.routeCount(),
                        group.visitCount(),
                        group.metrics(),
                        group.totalCost(),
                        group.skippedShipmentCount(),
                        group.actuals() == null ? null : ActualsJson.of(group.actuals())))
                .toList());
    }
}
