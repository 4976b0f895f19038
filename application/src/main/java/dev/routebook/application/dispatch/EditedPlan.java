package dev.routebook.application.dispatch;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.revision.PlanReviser;
import dev.routebook.application.model.plan.PlanDiff;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.day.Day;
import dev.routebook.domain.details.BrokenPromise;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.diff.Diff;
import dev.routebook.domain.diff.WhatIf;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.suggest.Violations;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What operations made of a plan. After a dry run its revision, and those of its routes, are still the old ones.
 *
 * @param newViolations those that the edit added or worsened, with paths into the plan
 * @param repricedBy see {@link Costing#repricing}; {@code null} without prices
 */
public record EditedPlan(
        StoredPlan plan,
        PlanDiff diff,
        List<StoredRoute> changedRoutes,
        List<Finding> newViolations,
        @Nullable Double repricedBy,
        @Nullable WhatIf whatIf,
        List<BrokenPromise> brokenPromises) {

    /** @param day as the edit saw it, if that is still known */
    static EditedPlan of(OpenPlan before, PlanReviser.Revised revised, @Nullable Day day, Map<Integer, Slot> slots) {
        OpenPlan after = revised.plan();
        List<StoredRoute> changed = revised.routes();
        Diff diff = Diff.between(
                new Diff.Side(
                        differing(before, after),
                        before.request(),
                        before.summary().totals()),
                new Diff.Side(
                        differing(after, before),
                        after.request(),
                        after.summary().totals()));
        // What the day itself has broken isn't the edit's doing.
        List<Forecast> forecasts = changed.stream()
                .map(route -> day == null
                        ? null
                        : day.madeFor(after.plan()
                                .routes()
                                .get(after.positionOf(route.id()))
                                .vehicleIndex()))
                .filter(Objects::nonNull)
                .toList();
        Violations expected = Violations.of(
                Plan.of(forecasts.stream().map(Forecast::route).toList()),
                Findings.NONE,
                forecasts.stream().map(Forecast::findings).toList());
        Violations found = after.violations();
        Set<Finding> unexpected = Set.copyOf(found.beyond(expected));
        return new EditedPlan(
                after.toStored(),
                new PlanDiff(before.summary(), after.summary(), diff),
                changed,
                found.beyond(before.violations()).stream()
                        .filter(unexpected::contains)
                        .toList(),
                repricing(before, changed),
                null,
                slots.isEmpty() ? List.of() : changeOf(before, revised, day).brokenAmong(slots));
    }

    EditedPlan with(WhatIf asked) {
        return new EditedPlan(plan, diff, changedRoutes, newViolations, repricedBy, asked, brokenPromises);
    }

    private static BrokenPromise.Change changeOf(OpenPlan before, PlanReviser.Revised revised, @Nullable Day day) {
        OpenPlan after = revised.plan();
        List<Route> was = revised.routes().stream()
                .mapToInt(route -> before.positionOf(route.id()))
                .filter(position -> position >= 0)
                .mapToObj(before.plan().routes()::get)
                .map(route -> Optional.ofNullable(day)
                        .map(it -> it.madeFor(route.vehicleIndex()))
                        .map(Forecast::route)
                        .orElse(route))
                .toList();
        return new BrokenPromise.Change(
                was,
                revised.routes().stream()
                        .map(route -> after.plan().routes().get(after.positionOf(route.id())))
                        .toList(),
                requireNonNull(after.request()));
    }

    private static @Nullable Double repricing(OpenPlan before, List<StoredRoute> changed) {
        Costing costing = new Costing(before.request());
        return !Costing.hasPrices(before.request())
                ? null
                : changed.stream()
                        .mapToInt(route -> before.positionOf(route.id()))
                        .filter(position -> position >= 0)
                        .mapToDouble(position ->
                                costing.repricing(before.plan().routes().get(position)))
                        .sum();
    }

    /** Leaves out the routes that both share, unless an amended request may have changed what labels mean. */
    @SuppressWarnings("ReferenceEquality")
    private static Plan differing(OpenPlan one, OpenPlan other) {
        List<Route> mine = one.plan().routes();
        List<Route> theirs = other.plan().routes();
        return one.request() != other.request()
                ? one.plan()
                : one.plan()
                        .withRoutes(IntStream.range(0, mine.size())
                                .filter(i -> i >= theirs.size() || mine.get(i) != theirs.get(i))
                                .mapToObj(mine::get)
                                .toList());
    }
}
