package dev.routebook.domain.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.routebook.domain.check.Checker;
import dev.routebook.domain.cost.Totalling;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Driving;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.suggest.Placement;
import dev.routebook.domain.suggest.PlacementLimits;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class CuresTest {

    @Property(seed = "46", tries = 150)
    void aCureCostsWhatItSaysAndLeavesItsOrderOpenAndInTime(@ForAll long seed) {
        Random random = new Random(seed);
        SolvedPlan solved =
                PlanGenerator.seeded(seed).routes(3).visitsPerRoute(6).generate();
        Route route = solved.plan().routes().get(0);
        Draft draft = Driving.draft(
                solved, Drafts.estimator(solved), Map.of(0, Driving.roughDay(route, random)), route.visitEnd(2));
        int order = route.visits().get(random.nextInt(6)).shipmentIndex();
        Assume.that(!draft.commitments().isClosed(order)
                || !draft.commitments().failedStopsOf(order).isEmpty());

        Cures cures = Cures.of(draft, order, Map.of());

        for (Cures.Place place : cures.places()) {
            Placement where = place.placement();
            Assign assign = new Assign(
                    new Reference.Index(order),
                    new Reference.Index(where.vehicleIndex()),
                    side(where.pickup()),
                    side(where.delivery()),
                    place.goods());
            Draft cured = (cures.isRetry() ? new Retry(assign) : assign).applyTo(draft);
            assertThat(Totalling.costChange(draft.finished(), draft.request(), cured.finished(), cured.request()))
                    .isCloseTo(place.suggestion().costChange(), within(1e-4));
            assertThat(Checker.audit(cured.routeOf(where.vehicleIndex()), cured.request())
                            .listed())
                    .filteredOn(finding -> finding.code() == Code.GOODS_ELSEWHERE || finding.code() == Code.TIME_WINDOW)
                    .filteredOn(finding -> Objects.equals(finding.subject().shipmentIndex(), order))
                    .allMatch(finding -> finding.subject().index()
                            < cured.day().servedBy(where.vehicleIndex()).size());
        }
        Statistics.collect(cures.places().isEmpty() ? "none" : cures.isRetry() ? "retry" : "move");
        Statistics.coverage(seen ->
                Stream.of("retry", "move").forEach(kind -> seen.check(kind).count(count -> count > 0)));
    }

    private static PlacementLimits.Side side(Placement.Slot slot) {
        return slot == null ? PlacementLimits.Side.ANY : new PlacementLimits.Side(slot.position(), slot.alternative());
    }
}
