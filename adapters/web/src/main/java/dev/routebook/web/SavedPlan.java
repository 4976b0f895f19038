package dev.routebook.web;

import dev.routebook.application.model.Submission;
import dev.routebook.application.model.TimeZoneRule;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.check.Verdict;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The type {@code SavedPlan} of {@code types/pages.d.ts}: the parts of the API's plan that the views read, and its drawing.
 *
 * @param metrics absent if there is an ERROR, and {@code routes} is then empty
 */
@RegisterForReflection(registerFullHierarchy = true)
record SavedPlan(
        String name,
        String timeZone,
        boolean hasRequest,
        List<FindingNote> findings,
        Counts findingCounts,
        List<Listed> routes,
        @Nullable PlanMetrics metrics,
        int skippedShipmentCount,
        Drawing drawing) {

    record Counts(int errors, int violations, int warnings) {
        static Counts of(Findings it) {
            return new Counts(it.count(Severity.ERROR), it.count(Severity.VIOLATION), it.count(Severity.WARNING));
        }
    }

    record Listed(UUID id, Counts findingCounts) {}

    record PlanMetrics(
            Sums aggregatedRouteMetrics, @Nullable Double totalCost, int skippedMandatoryShipmentCount) {
        static PlanMetrics of(Totals totals) {
            Metrics sums = totals.aggregatedRouteMetrics();
            return new PlanMetrics(
                    new Sums(
                            sums.travelDistanceMeters(),
                            Spans.format(sums.totalDuration()),
                            Spans.format(sums.travelDuration()),
                            Spans.format(sums.waitDuration())),
                    totals.totalCost(),
                    totals.skippedMandatoryShipmentCount());
        }
    }

    record Sums(double travelDistanceMeters, String totalDuration, String travelDuration, String waitDuration) {}

    static SavedPlan of(String name, Submission sent, Verdict<CheckedPlan> verdict) {
        CheckedPlan sound = verdict.isValid() ? verdict.orRefuse() : null;
        List<CheckedRoute> routes = sound == null ? List.of() : sound.routes();
        return new SavedPlan(
                name,
                new TimeZoneRule(null).choose(null, sent.offset()).getId(),
                sent.request() != null,
                verdict.findings().listed().stream().map(FindingNote::of).toList(),
                Counts.of(verdict.findings()),
                IntStream.range(0, routes.size())
                        .mapToObj(
                                i -> new Listed(idAt(i), Counts.of(routes.get(i).findings())))
                        .toList(),
                sound == null ? null : PlanMetrics.of(sound.totals()),
                sent.plan().skippedShipments().size(),
                drawing(sent, verdict));
    }

    /** A route that contradicts itself has no timeline, and so is drawn as unused. */
    private static Drawing drawing(Submission sent, Verdict<CheckedPlan> verdict) {
        List<Route> routes = sent.plan().routes();
        Request request = verdict.findings().codes().contains(Code.INDEX_OUT_OF_RANGE) ? null : sent.request();
        Costing costing = Costing.ofUnchecked(routes, request);
        Stream<Drawing.Vehicle> drawn = IntStream.range(0, routes.size()).mapToObj(i -> {
            Route route = routes.get(i);
            return verdict.isValid() || Checker.check(route, Findings.NONE).isValid()
                    ? Drawing.Vehicle.of(idAt(i), route, costing.of(route), request)
                    : new Drawing.Vehicle(
                            idAt(i), route.vehicleIndex(), LabelRule.vehicle(route, request), false, null);
        });
        return new Drawing(sent.source(), Optional.empty(), drawn, Drawing.Skipped.allOf(sent.plan(), request), null);
    }

    private static UUID idAt(int position) {
        return new UUID(0, position);
    }
}
