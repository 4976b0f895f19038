package dev.routebook.domain.cost;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.StatedTotals;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Tolerance;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Without prices, a stated cost holds until what it is the cost of changes. */
public final class StatedCosts {
    private StatedCosts() {}

    /** The changed route, without its cost if that is only the earlier route's, left over. */
    public static Route afterChange(Route before, Route after) {
        return stateTheSame(before, after) && !doTheSame(before, after) ? after.withCosts(Costs.NONE, 0) : after;
    }

    /** The changed plan, stating only those costs that still follow from what the earlier one and its own routes state. */
    public static Plan afterChange(Plan before, Plan after) {
        StatedTotals stated = after.metrics();
        if (stated == null) {
            return after;
        }
        if (costTheSame(before, after)) {
            StatedTotals earlier = requireNonNullElse(before.metrics(), StatedTotals.NONE);
            return after.withMetrics(stated.withCosts(earlier.costs(), earlier.totalCost()));
        }
        OwnCosts own = OwnCosts.statedBy(before);
        PlanCost cost = PlanCost.sum(
                after.routes().stream().<@Nullable Cost>map(Cost::statedBy).toList(),
                own == null ? null : own.carriedOver(before, after));
        return after.withMetrics(stated.withCosts(cost.parts(), requireNonNullElse(cost.total(), 0.0)));
    }

    /** Of the plans' own {@code metrics}. */
    public static boolean stateTheSame(Plan one, Plan other) {
        StatedTotals mine = requireNonNullElse(one.metrics(), StatedTotals.NONE);
        StatedTotals theirs = requireNonNullElse(other.metrics(), StatedTotals.NONE);
        return mine.costs().disagreements(theirs.costs()).isEmpty()
                && Tolerance.sameCost(mine.totalCost(), theirs.totalCost());
    }

    /** Where there is a breakdown, the total only follows from it. */
    private static boolean stateTheSame(Route one, Route other) {
        return one.routeCosts().equals(other.routeCosts())
                && (!one.routeCosts().isEmpty() || one.routeTotalCost() == other.routeTotalCost());
    }

    /** Whether they agree in all that a price can depend on. Labels, lines and derived figures don't count. */
    public static boolean doTheSame(Route one, Route other) {
        return one.vehicleIndex() == other.vehicleIndex()
                && Objects.equals(one.vehicleStartTime(), other.vehicleStartTime())
                && Objects.equals(one.vehicleEndTime(), other.vehicleEndTime())
                && match(one.visits(), other.visits(), StatedCosts::areTheSame)
                && match(one.transitions(), other.transitions(), StatedCosts::areTheSame)
                && (one.transitions().isEmpty() || startLoads(one).sameAmounts(startLoads(other)));
    }

    @SuppressWarnings("ReferenceEquality") // An edit leaves most routes the very same.
    private static boolean costTheSame(Plan one, Plan other) {
        return OwnCosts.skipTheSame(one, other)
                && match(
                        used(one),
                        used(other),
                        (mine, theirs) -> mine == theirs || (stateTheSame(mine, theirs) && doTheSame(mine, theirs)));
    }

    private static boolean areTheSame(Visit one, Visit other) {
        return VisitKey.of(one).equals(VisitKey.of(other))
                && one.visitRequestIndex() == other.visitRequestIndex()
                && Objects.equals(one.startTime(), other.startTime())
                && one.loadDemands().sameAmounts(other.loadDemands());
    }

    private static boolean areTheSame(Transition one, Transition other) {
        return Objects.equals(one.startTime(), other.startTime())
                && one.travel().equals(other.travel())
                && one.travelDistanceMeters() == other.travelDistanceMeters();
    }

    private static Loads startLoads(Route route) {
        return route.transitions().get(0).vehicleLoads();
    }

    private static List<Route> used(Plan plan) {
        return plan.routes().stream().filter(Route::isUsed).toList();
    }

    private static <T> boolean match(List<T> one, List<T> other, BiPredicate<T, T> same) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> same.test(one.get(i), other.get(i)));
    }
}
