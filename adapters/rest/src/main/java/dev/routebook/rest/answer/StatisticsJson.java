package dev.routebook.rest.answer;

import dev.routebook.application.search.Group;
import java.util.List;

public record StatisticsJson(List<GroupJson> groups) {
    public record GroupJson(String key, long routeCount, long visitCount, MetricsJson metrics, double totalCost) {}

    public static StatisticsJson of(List<Group> groups) {
        return new StatisticsJson(groups.stream()
                .map(group -> new GroupJson(
                        group.key(),
                        group.routeCount(),
                        group.visitCount(),
                        MetricsJson.of(group.metrics()),
                        group.totalCost()))
                .toList());
    }
}
