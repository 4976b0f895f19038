package dev.routebook.domain.request;

import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Spans;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One place and time at which a shipment may be picked up or delivered.
 *
 * @param statedDeparture where the vehicle leaves from afterwards, if not from where it arrived
 * @param collects what a delivery takes along in exchange, such as empty kegs. That stays aboard to the route's end
 */
public record VisitRequest(
        String label,
        Site arrival,
        Site statedDeparture,
        Set<String> tags,
        List<TimeWindow> timeWindows,
        Duration duration,
        Setup setup,
        double cost,
        Loads loadDemands,
        Loads collects,
        Set<String> visitTypes) {

    private static final String FETCH = "routebook-fetch";

    /** A pickup of goods that lie there. How long loading takes isn't known, so it takes no time. */
    public static VisitRequest fetchAt(String label, Site site, Set<String> tags, Loads demands) {
        return new VisitRequest(
                label,
                site,
                Site.NOWHERE,
                tags,
                List.of(),
                Duration.ZERO,
                Setup.NONE,
                0,
                demands,
                Loads.NONE,
                Set.of(FETCH));
    }

    public Site departure() {
        return statedDeparture.isNamed() ? statedDeparture : arrival;
    }

    public boolean isFetch() {
        return visitTypes.contains(FETCH);
    }

    public VisitRequest open(List<TimeWindow> windows) {
        return with(tags, windows, visitTypes);
    }

    /** It takes so many times as long, setup and all. */
    public VisitRequest slowed(double factor) {
        Map<String, Duration> byType = new LinkedHashMap<>(setup.byVehicleType());
        byType.replaceAll((type, time) -> Spans.times(time, factor));
        return new VisitRequest(
                label,
                arrival,
                statedDeparture,
                tags,
                timeWindows,
                Spans.times(duration, factor),
                new Setup(Spans.times(setup.usual(), factor), byType),
                cost,
                loadDemands,
                collects,
                visitTypes);
    }

    public VisitRequest tagged(Set<String> others) {
        return with(others, timeWindows, visitTypes);
    }

    VisitRequest alsoOfType(String type) {
        Set<String> types = new LinkedHashSet<>(visitTypes);
        types.add(type);
        return with(tags, timeWindows, types);
    }

    private VisitRequest with(Set<String> newTags, List<TimeWindow> windows, Set<String> types) {
        return new VisitRequest(
                label, arrival, statedDeparture, newTags, windows, duration, setup, cost, loadDemands, collects, types);
    }
}
