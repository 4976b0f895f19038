package dev.routebook.domain.account;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.cost.OwnCosts;
import dev.routebook.domain.cost.StatedCosts;
import dev.routebook.domain.cost.Unserved;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.forecast.Trace;
import dev.routebook.domain.order.Assignments;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.travel.Estimator;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Leads from a plan on paper to its forecast, one route at a time. */
public final class Accountant {
    private static final int NOT_SERVED = RouteAccount.STEPS.indexOf(CostCause.NOT_SERVED);

    private final PaperPlan plan;
    private final Request request;
    private final Prices prices;
    private final Ways ways;
    private final Unserved onPaper;
    private final OwnCosts ownCosts;

    /** @param newest the revision that the plan on paper has come to, with this request */
    public Accountant(PaperPlan plan, Plan newest, Request request, Estimator estimator) {
        Plan papers = newest.withRoutes(plan.routes());
        this.plan = plan;
        this.request = request;
        this.prices = new Prices(request);
        this.ways = new Ways(request, estimator);
        this.onPaper = new Unserved(papers, request);
        this.ownCosts = OwnCosts.priced(papers, request, onPaper);
    }

    /** @param position of the forecast's route in the plan */
    public RouteAccount of(int position, Forecast forecast, boolean withStops, Allowance allowance) {
        Route paper = plan.routes().get(position);
        // A step's route is built while the one before it is still there.
        allowance.take((long) RouteAccount.STEPS.size()
                * Allowance.BYTES_PER_VISIT
                * (paper.visits().size() + 1));
        Trace trace = forecast.route().isUsed() ? new Trace(forecast) : null;
        Ways.OfVehicle own = ways.of(paper.vehicleIndex(), List.of(paper, forecast.planned()));
        List<Replay.Outcome> steps = steps(paper, forecast, trace, own, allowance);
        Map<VisitKey, Double> penalties = new LinkedHashMap<>();
        long unconfirmed = noteUnfinished(forecast, penalties);
        double penalty =
                penalties.values().stream().mapToDouble(Double::doubleValue).sum();

        Ledger ledger = new Ledger(plan.balanceOf(position));
        IdentityHashMap<Route, Double> costs = new IdentityHashMap<>();
        for (int step = 0; step < steps.size(); step++) {
            Route route = steps.get(step).route();
            double cost = plan.own().isPriced() ? costs.computeIfAbsent(route, prices::of) : Double.NaN;
            ledger.move(
                    Effect.of(RouteAccount.STEPS.get(step)),
                    step < NOT_SERVED ? cost : cost + penalty,
                    Ledger.lengthOf(route));
        }
        StopStories stories = new StopStories(plan, paper, forecast, steps);
        return new RouteAccount(
                position,
                paper.vehicleIndex(),
                forecast.vehicleLabel(),
                forecast.planned().isUsed(),
                forecast.state(),
                ledger.balance(penalties.size(), unconfirmed),
                stories.missedWindows(),
                withStops ? stories.all(trace, own, penalties) : null,
                steps.stream().map(step -> spanOf(step.route())).toList());
    }

    /** @param routes of all the plan's routes */
    public PlanAccount total(List<RouteAccount> routes) {
        Ledger own = new Ledger(plan.own());
        for (int step = 0; step < RouteAccount.STEPS.size(); step++) {
            int which = step;
            Duration span = routes.stream()
                    .flatMap(route -> route.spans().get(which).stream())
                    .reduce(HardWindows.Window::spanning)
                    .map(whole -> Spans.between(whole.start(), whole.end()))
                    .orElse(Duration.ZERO);
            own.move(
                    Effect.of(RouteAccount.STEPS.get(step)),
                    ownCosts.lasting(span, request).total(),
                    Duration.ZERO);
        }
        return new PlanAccount(
                own.balance(plan.own().unservedCount(), 0),
                routes.stream().filter(route -> !route.isIdle()).toList());
    }

    private static List<Replay.Outcome> steps(
            Route paper, Forecast forecast, @Nullable Trace trace, Ways.OfVehicle ways, Allowance allowance) {
        Replay.Outcome real = outcomeOf(forecast.route(), paper);
        if (trace == null || !paper.isUsed() || StatedCosts.doTheSame(paper, forecast.route())) {
            // A vehicle has left with nothing to do, or never has, or has kept to its plan.
            int turn = RouteAccount.STEPS.indexOf(paper.isUsed() ? CostCause.NOT_SERVED : CostCause.START);
            Replay.Outcome planned = outcomeOf(paper, paper);
            return IntStream.range(0, RouteAccount.STEPS.size())
                    .mapToObj(step -> step < turn ? planned : real)
                    .toList();
        }
        Replay replay = new Replay(paper, forecast, trace, ways, allowance);
        List<Replay.Outcome> steps = new ArrayList<>(List.of(replay.outcome()));
        for (BooleanSupplier cause : List.<BooleanSupplier>of(
                replay::leave,
                replay::dropUnserved,
                replay::reorder,
                replay::timeVisits,
                replay::timeTravel,
                replay::timeBreaks)) {
            steps.add(cause.getAsBoolean() ? replay.outcome() : steps.get(steps.size() - 1));
        }
        steps.add(real);
        return steps;
    }

    private static Replay.Outcome outcomeOf(Route route, Route paper) {
        Map<VisitKey, Instant> times = new HashMap<>();
        route.madeVisits().forEach(visit -> times.put(VisitKey.of(visit), requireNonNull(visit.startTime())));
        List<@Nullable Instant> starts = new ArrayList<>();
        paper.visits().forEach(visit -> starts.add(times.get(VisitKey.of(visit))));
        return new Replay.Outcome(route, starts);
    }

    /** Notes each unfinished order's penalty under its last stop, and counts those that only silence has left so. */
    private long noteUnfinished(Forecast forecast, Map<VisitKey, Double> penalties) {
        long unconfirmed = 0;
        for (ShipmentVisits order : Assignments.of(forecast.planned(), request).values()) {
            Shipment shipment = request.shipments().get(order.shipmentIndex());
            VisitKey last = new VisitKey(order.shipmentIndex(), !order.hasDelivery());
            Stage stage = forecast.stageOf(order);
            boolean isSilent =
                    stage == Stage.UNCONFIRMED && !forecast.stateOf(last).isServed();
            if ((isSilent || stage == Stage.FAILED || stage == Stage.NOT_ATTEMPTED)
                    && !shipment.ignore()
                    && onPaper.isCompleted(order.shipmentIndex())) {
                penalties.put(last, requireNonNullElse(shipment.penaltyCost(), 0.0));
                unconfirmed += isSilent ? 1 : 0;
            }
        }
        return unconfirmed;
    }

    private static Optional<HardWindows.Window> spanOf(Route route) {
        return route.isUsed() ? Optional.of(new HardWindows.Window(route.start(), route.end())) : Optional.empty();
    }
}
