package dev.routebook.persistence.document;

import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import dev.routebook.persistence.column.StoredNames;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Says which legs of a stored route are estimates, as {@code 3:ROUTER 4:ROUTER}. Google's message has no field for it. */
final class EstimateNote {
    private EstimateNote() {}

    static String of(Route route) {
        StringJoiner note = new StringJoiner(" ");
        for (int leg = 0; leg < route.transitions().size(); leg++) {
            if (route.transitions().get(leg).estimate() != null) {
                note.add(leg + ":" + route.transitions().get(leg).estimate());
            }
        }
        return note.toString();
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
