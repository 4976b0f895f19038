package dev.routebook.application.dispatch;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.revision.Drafts;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.day.RouteProgress;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.cost.Totalling;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.edit.Operations;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Progress;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows what operations would make of a day. It gives only the routes that they change, and stores nothing. */
@Singleton
public final class PreviewDay {
    /**
     * @param price what the operations cost, apart from what the day has cost so far; {@code null} without prices
     * @param refs the index that each added order gets
     */
    public record Outcome(
            EditedPlan edited,
            Request request,
            List<Changed> routes,
            List<SkippedShipment> skipped,
            @Nullable Double price,
            Map<String, Integer> refs,
            Map<Integer, Slot> slots) {}

    /** @param progress against the route as it is stored; {@code null} unless it is used and its plan is followed */
    public record Changed(UUID id, Route route, @Nullable RouteProgress progress) {}

    private record Made(
            Draft draft, List<Changed> routes, @Nullable Double price) {}

    private final Drafts drafts;
    private final DetailsStore details;
    private final Clock clock;

    public PreviewDay(Drafts drafts, DetailsStore details, Clock clock) {
        this.details = details;
        this.drafts = drafts;
        this.clock = clock;
    }

    @Measured(UseCase.PREVIEW_EDIT)
    public Outcome of(Caller caller, UUID planId, Operations operations) {
        OpenPlan plan = drafts.openToChange(caller, planId);
        Drafts.Job job = drafts.toChange(caller, plan, new PlanTarget(planId, any -> true));
        Made made = drafts.work(job, Moment.present(clock.instant()), start -> {
            Draft draft = operations.applyTo(start);
            Plan finished = draft.finished();
            return new Made(draft, changedIn(finished, draft, job), priceOf(finished, start, draft));
        });
        Draft draft = made.draft;
        Map<Integer, Slot> slots = details.slotsIn(planId);
        return new Outcome(
                EditedPlan.of(plan, drafts.preview(job, draft), draft.dayBefore(), slots),
                draft.request(),
                made.routes,
                draft.skipped(),
                made.price,
                draft.trail().refs(),
                slots);
    }

    @SuppressWarnings("ReferenceEquality")
    private static List<Changed> changedIn(Plan finished, Draft draft, Drafts.Job job) {
        List<Route> stored = job.plan().plan().routes();
        List<Route> routes = finished.routes();
        List<Changed> changed = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            Route before = i < stored.size() ? stored.get(i) : route.unused();
            if (route != before) {
                UUID id = Ids.ofRoute(job.plan().summary().id(), i);
                Forecast forecast = draft.day().revised(route, draft.request()).of(route.vehicleIndex());
                changed.add(new Changed(
                        id,
                        route,
                        forecast == null
                                ? null
                                : new RouteProgress(
                                        id,
                                        0,
                                        0,
                                        Progress.of(forecast, before),
                                        job.facts().carriedTo())));
            }
        }
        return changed;
    }

    /** Both sides have the changed routes as forecast, so what the day has added to them cancels out. */
    private static @Nullable Double priceOf(Plan finished, Draft start, Draft draft) {
        if (!Costing.hasPrices(start.request())) {
            return null;
        }
        Set<Integer> changed = draft.changedVehicles().boxed().collect(Collectors.toSet());

        Function<Draft, Plan> side = its -> finished.withSkipped(its.skipped())
                .withRoutes(finished.routes().stream()
                        .map(route ->
                                changed.contains(route.vehicleIndex()) ? its.routeOf(route.vehicleIndex()) : route)
                        .toList());
        return Totalling.costChange(side.apply(start), start.request(), side.apply(draft), draft.request());
    }
}
