package dev.routebook.domain.check;

import static dev.routebook.domain.finding.Code.COST_TOTAL;
import static dev.routebook.domain.finding.Code.METRICS_MISMATCH;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.domain.route.Tolerance;
import org.jspecify.annotations.Nullable;

/** The metrics and totals that a document states are the computed ones. Absent ones claim nothing. */
final class FigureRules {
    private final Subject subject;
    private final Notes notes;

    private FigureRules(Subject subject, Notes notes) {
        this.subject = subject;
        this.notes = notes;
    }

    static void check(Route route, Metrics computed, Notes notes) {
        new FigureRules(Subject.ROUTE.at("/metrics"), notes).compareMetrics(route.metrics(), computed);
        double sum = route.routeCosts().total();
        if (!route.routeCosts().isEmpty() && !Tolerance.sameCost(sum, route.routeTotalCost())) {
            notes.differs(
                    COST_TOTAL,
                    Subject.ROUTE.at("/routeTotalCost"),
                    sum,
                    route.routeTotalCost(),
                    "The routeCosts add up to %s, but routeTotalCost is %s.",
                    sum,
                    route.routeTotalCost());
        }
    }

    static void check(StatedTotals stated, Totals computed, Notes notes) {
        new FigureRules(Subject.PLAN.at("/metrics/aggregatedRouteMetrics"), notes)
                .compareMetrics(stated.aggregatedRouteMetrics(), computed.aggregatedRouteMetrics());
        FigureRules totals = new FigureRules(Subject.PLAN.at("/metrics"), notes);
        totals.compare("usedVehicleCount", stated.usedVehicleCount(), computed.usedVehicleCount());
        if (stated.skippedMandatoryShipmentCount() != 0) {
            totals.compare(
                    "skippedMandatoryShipmentCount",
                    stated.skippedMandatoryShipmentCount(),
                    computed.skippedMandatoryShipmentCount());
        }
        totals.compare(
                "earliestVehicleStartTime",
                stated.earliestVehicleStartTime(),
                requireNonNullElse(computed.earliestVehicleStartTime(), "none"));
        totals.compare(
                "latestVehicleEndTime",
                stated.latestVehicleEndTime(),
                requireNonNullElse(computed.latestVehicleEndTime(), "none"));
        double sum = stated.costs().total();
        // Parts that its routes don't state are missing from a recomputed plan's too.
        StatedTotals right = stated.correctedTo(computed);
        boolean isRight =
                right.totalCost() == stated.totalCost() && right.costs().equals(stated.costs());
        if (!isRight
                && !stated.costs().isEmpty()
                && stated.totalCost() != 0
                && !Tolerance.sameCost(sum, stated.totalCost())) {
            notes.differs(
                    COST_TOTAL,
                    Subject.PLAN.at("/metrics/totalCost"),
                    sum,
                    stated.totalCost(),
                    "The plan's costs add up to %s, but its totalCost is %s.",
                    sum,
                    stated.totalCost());
        }
    }

    private void compareMetrics(@Nullable StatedMetrics stated, Metrics computed) {
        if (stated == null) {
            return;
        }
        compare(
                "performedShipmentCount",
                stated.performedShipmentCount(),
                Math.toIntExact(computed.performedShipmentCount()));
        compare("travelDuration", stated.travelDuration(), computed.travelDuration());
        compare("waitDuration", stated.waitDuration(), computed.waitDuration());
        compare("delayDuration", stated.delayDuration(), computed.delayDuration());
        compare("breakDuration", stated.breakDuration(), computed.breakDuration());
        compare("visitDuration", stated.visitDuration(), computed.visitDuration());
        compare("totalDuration", stated.totalDuration(), computed.totalDuration());
        Double meters = stated.travelDistanceMeters();
        if (meters != null && !Tolerance.sameDistance(meters, computed.travelDistanceMeters())) {
            mismatch("travelDistanceMeters", meters, computed.travelDistanceMeters());
        }
        Loads peaks = stated.maxLoads();
        for (int i = 0; i < peaks.size(); i++) {
            long peak = computed.maxLoads().amount(peaks.typeAt(i));
            if (peaks.amountAt(i) != peak) {
                mismatch("maxLoads" + Pointer.key(peaks.typeAt(i)), peaks.amountAt(i), peak);
            }
        }
    }

    private void compare(String field, @Nullable Object stated, Object computed) {
        if (stated != null && !stated.equals(computed)) {
            mismatch(field, stated, computed);
        }
    }

    private void mismatch(String field, Object stated, Object computed) {
        notes.differs(
                METRICS_MISMATCH,
                subject.at("/" + field),
                computed,
                stated,
                "The stated %s is %s, but the computed one is %s.",
                field,
                stated,
                computed);
    }
}
