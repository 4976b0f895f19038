package dev.routebook.rest.search;

import dev.routebook.application.model.search.Group;
import dev.routebook.application.model.search.Grouping;
import dev.routebook.domain.route.Metrics;
import dev.routebook.rest.answer.StageCountsJson;
import dev.routebook.rest.day.ActualsJson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Statistics", description = "Sums over used routes, in the order of their keys.")
public record StatisticsJson(List<GroupJson> groups) {
    @Schema(name = "Group", description = "What the routes of one day, vehicle or tag add up to.")
    public record GroupJson(
            @Schema(description = "Its keys for the groupings that were asked for, with \" / \" between them.")
            String key,

            long routeCount,
            long visitCount,
            Metrics metrics,

            @Schema(description = "The routes' own costs. Absent if none of them has one.") @Nullable
            Double totalCost,

            @Schema(description = "The routes that totalCost and overallCost lack, since their costs aren't known.")
            long routesWithoutCost,

            @Schema(
                    description =
                            "What the plans pay for orders that they leave undone. A plan counts with the first of its routes that match. Absent if it is known of none.")
            @Nullable
            Double penaltyCost,

            @Schema(
                    description =
                            "What the plans pay for the time from their first start to their last end. Counted like penaltyCost.")
            @Nullable
            Double globalDurationCost,

            @Schema(description = "The plans that those two and overallCost lack, since their own costs aren't known.")
            long plansWithoutOwnCosts,

            @Schema(description = "The whole: totalCost, penaltyCost and globalDurationCost. Absent if totalCost is.")
            @Nullable
            Double overallCost,

            @Schema(description = "The orders that those routes' plans skip, which totalCost leaves out.")
            long skippedShipmentCount,

            @Schema(description = "The routes' orders. Those on no route count like penaltyCost.")
            StageCountsJson orders,

            @Schema(
                    description =
                            "After an upgrade, the routes whose orders have yet to be counted. Absent if there are none.")
            @Nullable
            Long routesWithoutStages,

            @Nullable ActualsJson actual,

            @Nullable GroupAccountJson account,

            @Schema(description = "Of a day: the zone that was asked for, or else those of its plans.") @Nullable
            List<String> timeZones,

            @Schema(description = "Its key for each grouping. A vehicle always has its fleet. Absent without groupBy.")
            @Nullable
            Map<String, String> keys) {}

    public static StatisticsJson of(List<Group> groups, List<Grouping> asked) {
        return new StatisticsJson(groups.stream()
                .map(group -> new GroupJson(
                        String.join(" / ", group.keys().subList(0, asked.size())),
                        group.routeCount(),
                        group.visitCount(),
                        group.metrics(),
                        group.costs().ofRoutes(),
                        group.costs().routesWithoutCost(),
                        group.costs().penalties(),
                        group.costs().globalDuration(),
                        group.costs().plansWithoutOwnCosts(),
                        group.costs().overall(),
                        group.skippedShipmentCount(),
                        StageCountsJson.of(group.stages()),
                        group.routesWithoutStages() == 0 ? null : group.routesWithoutStages(),
                        group.actuals() == null ? null : ActualsJson.of(group.actuals()),
                        GroupAccountJson.of(group.account()),
                        group.timeZones().isEmpty() ? null : group.timeZones(),
                        asked.isEmpty() ? null : keysOf(group, Grouping.applied(asked))))
                .toList());
    }

    private static Map<String, String> keysOf(Group group, List<Grouping> groupings) {
        Map<String, String> keys = new LinkedHashMap<>();
        groupings.forEach(grouping ->
                keys.put(grouping.name().toLowerCase(Locale.ROOT), group.keys().get(keys.size())));
        return keys;
    }
}
