package dev.routebook.domain.check;

import static dev.routebook.domain.finding.Code.UNKNOWN_FIELD;

import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.plan.ValidationError;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A field that Google's API doesn't have may be a typo. Each name is reported once in a plan. */
final class UnknownFieldRules {
    private final Set<String> reported = new HashSet<>();

    void check(Route route, Notes notes) {
        checkAt(route.extras(), "", notes);
        check(route.routePolyline(), unused -> "", 0, notes);
        check(route.metrics(), "/metrics", notes);
        for (int i = 0; i < route.visits().size(); i++) {
            Visit visit = route.visits().get(i);
            check(visit.extras(), Pointer::visit, i, "", notes);
            check(visit.loadDemands(), Pointer::visit, i, "/loadDemands", notes);
        }
        for (int i = 0; i < route.transitions().size(); i++) {
            Transition transition = route.transitions().get(i);
            check(transition.extras(), Pointer::transition, i, "", notes);
            check(transition.routePolyline(), Pointer::transition, i, notes);
            check(transition.vehicleLoads(), Pointer::transition, i, "/vehicleLoads", notes);
        }
        for (int i = 0; i < route.breaks().size(); i++) {
            check(route.breaks().get(i).extras(), Pointer::driverBreak, i, "", notes);
        }
    }

    /** Checks the plan's own fields, not those of its routes. */
    void check(Plan plan, Notes notes) {
        checkAt(plan.extras(), "", notes);
        StatedTotals totals = plan.metrics();
        if (totals != null) {
            checkAt(totals.extras(), "/metrics", notes);
            check(totals.aggregatedRouteMetrics(), "/metrics/aggregatedRouteMetrics", notes);
        }
        for (int i = 0; i < plan.skippedShipments().size(); i++) {
            SkippedShipment skipped = plan.skippedShipments().get(i);
            check(skipped.extras(), Pointer::skipped, i, "", notes);
            for (int j = 0; j < skipped.reasons().size(); j++) {
                check(skipped.reasons().get(j).extras(), Pointer::skipped, i, "/reasons/" + j, notes);
            }
        }
        for (int i = 0; i < plan.validationErrors().size(); i++) {
            check(plan.validationErrors().get(i), "/validationErrors/" + i, notes);
        }
    }

    private void check(ValidationError error, String path, Notes notes) {
        checkAt(error.extras(), path, notes);
        for (int i = 0; i < error.fields().size(); i++) {
            int depth = 0;
            for (var field = error.fields().get(i); field != null; field = field.subField()) {
                checkAt(field.extras(), path + "/fields/" + i + "/subField".repeat(depth++), notes);
            }
        }
    }

    private void check(@Nullable StatedMetrics metrics, String path, Notes notes) {
        if (metrics != null) {
            checkAt(metrics.extras(), path, notes);
            check(metrics.maxLoads(), unused -> path, 0, "/maxLoads", notes);
        }
    }

    private void check(@Nullable EncodedPolyline polyline, IntFunction<String> owner, int index, Notes notes) {
        if (polyline != null) {
            check(polyline.extras(), owner, index, "/routePolyline", notes);
        }
    }

    private void check(Loads loads, IntFunction<String> owner, int index, String field, Notes notes) {
        if (!loads.extras().isEmpty()) {
            loads.extras().forEach((type, extras) -> check(extras, owner, index, field + Pointer.key(type), notes));
        }
    }

    private void checkAt(Extras extras, String path, Notes notes) {
        check(extras, unused -> path, 0, "", notes);
    }

    // The path comes in parts, to be joined only for the rare finding.
    private void check(Extras extras, IntFunction<String> owner, int index, String below, Notes notes) {
        for (int i = 0; i < extras.fields().size(); i++) {
            Extra extra = extras.fields().get(i);
            if (extra.kind() == Extra.Kind.UNKNOWN && reported.add(extra.name())) {
                notes.add(
                        UNKNOWN_FIELD,
                        owner.apply(index) + below + Pointer.key(extra.name()),
                        "\"%s\" isn't a known field here. It is kept as it came; check its spelling.",
                        extra.name());
            }
        }
    }
}
