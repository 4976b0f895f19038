package dev.routebook.persistence.document;

import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import dev.routebook.persistence.column.StoredNames;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says which legs of a stored route are estimates, as {@code 3:ROUTER 4:ROUTER}. Google's message has no field for it. */
final class EstimateNote {
    private EstimateNote() {}

    static String of(Route route) {
        return IntStream.range(0, route.transitions().size())
                .filter(i -> route.transitions().get(i).estimate() != null)
                .mapToObj(i -> i + ":" + route.transitions().get(i).estimate())
                .collect(Collectors.joining(" "));
    }

    static Route applied(String note, Route route) {
        if (note.isEmpty()) {
            return route;
        }
        List<Transition> transitions = new ArrayList<>(route.transitions());
        for (String mark : note.split(" ", -1)) {
            int leg = Integer.parseInt(mark.substring(0, mark.indexOf(':')));
            transitions.set(
                    leg, transitions.get(leg).estimatedBy(StoredNames.estimate(mark.substring(mark.indexOf(':') + 1))));
        }
        return route.withTransitions(transitions);
    }
}
