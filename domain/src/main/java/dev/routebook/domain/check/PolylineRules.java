package dev.routebook.domain.check;

import static dev.routebook.domain.finding.Code.POLYLINE_INVALID;

import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.geo.Polyline;
import dev.routebook.domain.map.Lines;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Route;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Polylines decode, stay on the globe, and lead where they must. */
final class PolylineRules {
    private PolylineRules() {}

    static void check(Route route, @Nullable Request request, Notes notes) {
        Lines lines = new Lines(route, request != null && request.covers(route) ? request : null);
        if (route.routePolyline() != null) {
            check(route.routePolyline(), lines.flawOfRoute(), Subject.ROUTE, notes);
        }
        for (int i = 0; i < route.transitions().size(); i++) {
            EncodedPolyline line = route.transitions().get(i).routePolyline();
            if (line != null) {
                check(line, lines.flawOfLeg(i), Subject.transition(i), notes);
            }
        }
    }

    private static void check(EncodedPolyline line, Optional<Lines.Flaw> flaw, Subject owner, Notes notes) {
        flaw.map(PolylineRules::told)
                .or(() -> Polyline.problem(line.points()).map(problem -> "can't be drawn: " + problem))
                .ifPresent(problem ->
                        notes.add(POLYLINE_INVALID, owner.at("/routePolyline/points"), "The polyline %s.", problem));
    }

    private static String told(Lines.Flaw flaw) {
        return "ends " + Math.round(flaw.metersOff()) + " m from where the route goes on or ends"
                + (flaw.isEscapedTwice()
                        ? ", since its backslashes were doubled. Save the file without escaping it a second time"
                        : ", and so isn't drawn");
    }
}
