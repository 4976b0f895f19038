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
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A field that Google's API doesn't have may be a typo. Each name is reported once in a plan. */
final class UnknownFieldRules {
    private final Map<String, String> pathsByName = new LinkedHashMap<>();

    private UnknownFieldRules() {}

    /** The path of each unknown name's first use. */
    static Map<String, String> find(Route route) {
        return found(rules -> rules.check(route));
    }

    /** The same among the plan's own fields, not those of its routes. */
    static Map<String, String> find(Plan plan) {
        return found(rules -> rules.check(plan));
    }

    /** @param reported the names that are reported already, to which the others are added */
    static void report(Map<String, String> found, Set<String> reported, Notes notes) {
        found.forEach((name, path) -> {
            if (reported.add(name)) {
                notes.add(
                        UNKNOWN_FIELD,
                        path,
                        "\"%s\" isn't a known field here. It is kept as it came; check its spelling.",
                        name);
            }
        });
    }

    private static Map<String, String> found(Consumer<UnknownFieldRules> search) {
        UnknownFieldRules rules = new UnknownFieldRules();
        search.accept(rules);
        return rules.pathsByName.isEmpty() ? Map.of() : rules.pathsByName;
    }

    private void check(Route route) {
        checkAt(route.extras(), "");
        check(route.routePolyline(), unused -> "", 0);
        check(route.metrics(), "/metrics");
        for (int i = 0; i < route.visits().size(); i++) {
            Visit visit = route.visits().get(i);
            check(visit.extras(), Pointer::visit, i, "");
            check(visit.loadDemands(), Pointer::visit, i, "/loadDemands");
        }
        for (int i = 0; i < route.transitions().size(); i++) {
            Transition transition = route.transitions().get(i);
            check(transition.extras(), Pointer::transition, i, "");
            check(transition.routePolyline(), Pointer::transition, i);
            check(transition.vehicleLoads(), Pointer::transition, i, "/vehicleLoads");
        }
        for (int i = 0; i < route.breaks().size(); i++) {
            check(route.breaks().get(i).extras(), Pointer::driverBreak, i, "");
        }
    }

    private void check(Plan plan) {
        checkAt(plan.extras(), "");
        StatedTotals totals = plan.metrics();
        if (totals != null) {
            checkAt(totals.extras(), "/metrics");
            check(totals.aggregatedRouteMetrics(), "/metrics/aggregatedRouteMetrics");
        }
        for (int i = 0; i < plan.skippedShipments().size(); i++) {
            SkippedShipment skipped = plan.skippedShipments().get(i);
            check(skipped.extras(), Pointer::skipped, i, "");
            for (int j = 0; j < skipped.reasons().size(); j++) {
                check(skipped.reasons().get(j).extras(), Pointer::skipped, i, "/reasons/" + j);
            }
        }
        for (int i = 0; i < plan.validationErrors().size(); i++) {
            check(plan.validationErrors().get(i), "/validationErrors/" + i);
        }
    }

    private void check(ValidationError error, String path) {
        checkAt(error.extras(), path);
        for (int i = 0; i < error.fields().size(); i++) {
            int depth = 0;
            for (var field = error.fields().get(i); field != null; field = field.subField()) {
                checkAt(field.extras(), path + "/fields/" + i + "/subField".repeat(depth++));
            }
        }
    }

    private void check(@Nullable StatedMetrics metrics, String path) {
        if (metrics != null) {
            checkAt(metrics.extras(), path);
            check(metrics.maxLoads(), unused -> path, 0, "/maxLoads");
        }
    }

    private void check(@Nullable EncodedPolyline polyline, IntFunction<String> owner, int index) {
        if (polyline != null) {
            check(polyline.extras(), owner, index, "/routePolyline");
        }
    }

    private void check(Loads loads, IntFunction<String> owner, int index, String field) {
        if (!loads.extras().isEmpty()) {
            loads.extras().forEach((type, extras) -> check(extras, owner, index, field + Pointer.key(type)));
        }
    }

    private void checkAt(Extras extras, String path) {
        check(extras, unused -> path, 0, "");
    }

    // The path comes in parts, to be joined only for the rare finding.
    private void check(Extras extras, IntFunction<String> owner, int index, String below) {
        for (int i = 0; i < extras.fields().size(); i++) {
            Extra extra = extras.fields().get(i);
            if (extra.kind() == Extra.Kind.UNKNOWN && !pathsByName.containsKey(extra.name())) {
                pathsByName.put(extra.name(), owner.apply(index) + below + Pointer.key(extra.name()));
            }
        }
    }
}
