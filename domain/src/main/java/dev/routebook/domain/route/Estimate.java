package dev.routebook.domain.route;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where a leg's travel comes from, if neither from the solver nor from the request. Stored routes name these. */
public enum Estimate {
    ROUTER,
    STRAIGHT_LINE,
    /** The straight line, because the router was slow, away or wrong, or lacks the place. */
    ROUTER_FAILED;

    /** A route that a user sent, with the marks of those of its legs that are still the earlier one's estimates. */
    public static Route carriedOver(Route earlier, Route sent) {
        Map<List<Object>, Estimate> marks = new HashMap<>();
        earlier.transitions().stream()
                .filter(leg -> leg.estimate() != null)
                .forEach(leg -> marks.put(figuresOf(leg), requireNonNull(leg.estimate())));
        return sent.withTransitions(sent.transitions().stream()
                .map(leg -> leg.estimatedBy(marks.get(figuresOf(leg))))
                .toList());
    }

    private static List<Object> figuresOf(Transition leg) {
        return List.of(leg.travel(), leg.travelDistanceMeters());
    }
}
