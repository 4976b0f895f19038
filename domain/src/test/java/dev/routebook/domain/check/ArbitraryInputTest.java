package dev.routebook.domain.check;

import static dev.routebook.domain.finding.Code.BREAK_DURATION;
import static dev.routebook.domain.finding.Code.COST_MISMATCH;
import static dev.routebook.domain.finding.Code.COST_TOTAL;
import static dev.routebook.domain.finding.Code.METRICS_MISMATCH;
import static dev.routebook.domain.finding.Code.TRANSITION_SUM;
import static dev.routebook.domain.finding.Code.TRANSITION_TOTAL;
import static dev.routebook.domain.fixtures.Checking.verdictOn;
import static dev.routebook.domain.fixtures.Times.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.diff.Diff;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RouteGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.map.RouteMap;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.timeline.Delay;
import dev.routebook.domain.timeline.ImpossibleDelay;
import dev.routebook.domain.timeline.Reschedule;
import dev.routebook.domain.timeline.VehicleState;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ArbitraryInputTest {
    @Property(seed = "17", tries = 2000)
    void anyPlanWithAnyRequestIsCheckedAndRecomputedIdempotently(@ForAll long seed) {
        SolvedPlan solved =
                PlanGenerator.seeded(seed).routes(2).visitsPerRoute(4).generate();
        Plan plan = new Scrambler(seed, 10 << Math.floorMod(seed, 6)).scramble(solved.plan());
        Request request = new Scrambler(seed, 4 << Math.floorMod(seed, 5)).scramble(solved.request());

        examine(plan, request);
        examine(plan, null);
    }

    @Property(seed = "18", tries = 2000)
    void anyWildRouteIsCheckedAndRecomputedIdempotently(@ForAll long seed) {
        examine(
                Plan.of(List.of(new Scrambler(seed, 40)
                        .scramble(RouteGenerator.seeded(seed).any()))),
                null);
    }

    private static void examine(Plan plan, Request request) {
        Recompute recompute = new Recompute(request);
        Plan recomputed = recompute.plan(plan);
        assertThat(recompute.plan(recomputed)).isEqualTo(recomputed);
        assertThat(verdictOn(recomputed, request).findings().codes())
                .doesNotContain(
                        TRANSITION_TOTAL, TRANSITION_SUM, BREAK_DURATION, METRICS_MISMATCH, COST_TOTAL, COST_MISMATCH);
        for (Plan subject : List.of(plan, recomputed)) {
            Verdict<CheckedPlan> verdict = verdictOn(subject, request);
            assertThat(verdict.isValid()).isEqualTo(!verdict.findings().hasErrors());
            if (verdict.isValid()) {
                use(verdict.orRefuse(), request);
            }
        }
    }

    /** Whatever may be stored can be compared, drawn, followed and rescheduled. */
    private static void use(CheckedPlan checked, Request request) {
        Diff same = Diff.between(Diff.Side.of(checked), Diff.Side.of(checked));
        assertThat(same.shipments()).isEmpty();
        assertThat(same.costChange()).isEqualTo(checked.totals().totalCost() == null ? null : 0.0);
        for (Route route : checked.plan().routes()) {
            assertThat(new RouteMap(route, request).line()).doesNotContainNull();
            assertThat(VehicleState.of(route, request, at("08:00")).distanceMeters())
                    .isFinite();
            try {
                Route driven = Reschedule.of(
                        route, route.visits().isEmpty() ? Delay.NONE : Delay.reached(0, at("09:00")), request);
                assertThat(verdictOn(driven).findings().count(Severity.ERROR)).isZero();
            } catch (ImpossibleDelay refusal) {
                assertThat(refusal).hasMessageContaining("9999");
            }
        }
    }
}
