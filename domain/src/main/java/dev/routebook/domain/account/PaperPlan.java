package dev.routebook.domain.account;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.cost.OwnCosts;
import dev.routebook.domain.cost.Unserved;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Tolerance;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.travel.Estimator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plan's newest revision as it would go if nothing but its edits had happened, and what each of those cost. It
 * follows from the plan's history alone.
 */
public final class PaperPlan {
    private final List<Route> routes;
    private final List<Balance> balances;
    private final Balance own;
    private final Map<VisitKey, List<StopTime>> times;

    private PaperPlan(Editing done) {
        List<Balance> all = Stream.concat(
                        done.routes.stream().map(route -> route.ledger.balance(0, 0)),
                        Stream.of(done.own.balance(done.droppedCount(), 0)))
                .toList();
        all = done.isPriced && all.stream().allMatch(Balance::isPriced)
                ? all
                : all.stream().map(Balance::withoutCosts).toList();
        this.routes = done.papers();
        this.balances = all.subList(0, routes.size());
        this.own = all.get(routes.size());
        this.times = done.times;
    }

    /**
     * @param first as the solver made it
     * @param request the first that the plan had
     * @param newest gives only its skipped orders
     */
    public static PaperPlan of(
            Plan first,
            Request request,
            List<Revision> revisions,
            Plan newest,
            Estimator estimator,
            Allowance allowance) {
        Editing editing = new Editing(first, request);
        revisions.forEach(revision -> editing.apply(revision, newest, estimator, allowance));
        return new PaperPlan(editing);
    }

    /** What its memory goes by. */
    public long size() {
        return routes.stream().mapToLong(route -> route.visits().size() + 2L).sum()
                + times.values().stream().mapToLong(List::size).sum() / 4;
    }

    List<Route> routes() {
        return routes;
    }

    Balance balanceOf(int position) {
        return balances.get(position);
    }

    /** Of the costs that are no route's. */
    Balance own() {
        return own;
    }

    /** How edits have moved the stop. Empty if none has touched its route. */
    List<StopTime> timesOf(VisitKey stop) {
        return times.getOrDefault(stop, List.of());
    }

    private static final class Editing {
        private static final int BYTES_PER_TIME = 200;

        final List<PaperRoute> routes = new ArrayList<>();
        final Map<VisitKey, List<StopTime>> times = new HashMap<>();
        final Ledger own;
        boolean isPriced;

        private final BitSet everPlanned = new BitSet();
        private Request request;
        private Prices prices;
        private Unserved unserved;

        Editing(Plan first, Request request) {
            this.request = request;
            this.prices = new Prices(request);
            this.isPriced = prices.areKnown();
            this.unserved = new Unserved(first, request);
            first.routes().forEach(route -> routes.add(new PaperRoute(route, prices)));
            first.routes().forEach(this::notePlanned);
            double price = OwnCosts.priced(first, request, unserved).total();
            this.own = new Ledger(statedOwnCost(first, price), Duration.ZERO);
            own.move(Effect.of(CostCause.REPRICED), price, Duration.ZERO);
        }

        List<Route> papers() {
            return routes.stream().map(PaperRoute::route).toList();
        }

        /** The orders that edits have taken off their routes without cancelling them. */
        long droppedCount() {
            return everPlanned.stream()
                    .filter(index -> request.hasShipment(index)
                            && !request.shipments().get(index).ignore()
                            && !unserved.isCompleted(index))
                    .count();
        }

        // Amendments leave all that they don't touch the very same.
        @SuppressWarnings("ReferenceEquality")
        void apply(Revision revision, Plan newest, Estimator estimator, Allowance allowance) {
            allowance.proceed();
            Request before = request;
            request = revision.request().apply(before);
            if (request != before) {
                prices = new Prices(request);
                isPriced &= prices.areKnown();
            }
            revision.routes()
                    .tailMap(routes.size())
                    .values()
                    .forEach(added -> routes.add(new PaperRoute(added.unused(), prices)));
            List<Integer> touched = IntStream.range(0, routes.size())
                    .filter(i -> revision.routes().containsKey(i)
                            || (request != before
                                    && !isPricedAlike(routes.get(i).route(), before)))
                    .boxed()
                    .toList();
            touched.forEach(i -> noteFirstTimes(routes.get(i).route(), before));
            PaperRoute.Retimer retimer = new PaperRoute.Retimer(request, papers(), estimator, allowance);
            Effect effect = Effect.edit(revision.number());
            for (int position : touched) {
                PaperRoute route = routes.get(position);
                Route stored = revision.routes().get(position);
                if (stored != null) {
                    route.revise(stored, revision, before, retimer);
                }
                allowance.take((long) (BYTES_PER_TIME + Allowance.BYTES_PER_VISIT)
                        * route.route().visits().size());
                route.ledger.move(effect, prices.of(route.route()), Ledger.lengthOf(route.route()));
                notePlanned(route.route());
                noteTimes(route.route(), effect, before);
            }
            Plan plan = newest.withRoutes(papers());
            unserved = new Unserved(plan, request);
            own.move(effect, OwnCosts.priced(plan, request, unserved).total(), Duration.ZERO);
        }

        /** What the response's total has beyond its routes. */
        private double statedOwnCost(Plan first, double price) {
            double total = first.metrics() == null ? 0 : first.metrics().totalCost();
            double ofRoutes = routes.stream()
                    .mapToDouble(
                            route -> route.ledger.balance(0, 0).plannedCost().doubleValue())
                    .sum();
            return total == 0 || Tolerance.sameCost(total, ofRoutes + price) ? price : total - ofRoutes;
        }

        private boolean isPricedAlike(Route route, Request before) {
            return !route.isUsed()
                    || (PaperRoute.isTimedAlike(route, before, request)
                            && before.vehicleOf(route)
                                    .rates()
                                    .equals(request.vehicleOf(route).rates())
                            && before.transitionAttributes().equals(request.transitionAttributes())
                            && before.costMatrices().equals(request.costMatrices()));
        }

        private void notePlanned(Route route) {
            route.visits().forEach(visit -> everPlanned.set(visit.shipmentIndex()));
        }

        private void noteFirstTimes(Route route, Request then) {
            for (Visit visit : route.visits()) {
                if (then.has(visit)) {
                    times.computeIfAbsent(
                            VisitKey.of(visit),
                            first -> new ArrayList<>(
                                    List.of(StopTime.of(null, visit, requireNonNull(visit.startTime()), then))));
                }
            }
        }

        private void noteTimes(Route route, Effect effect, Request before) {
            // An index that is free again may go to another order.
            if (before.shipments().size() > request.shipments().size()) {
                times.keySet().removeIf(stop -> !request.hasShipment(stop.shipmentIndex()));
            }
            for (Visit visit : route.visits()) {
                if (request.has(visit)) {
                    times.computeIfAbsent(VisitKey.of(visit), first -> new ArrayList<>())
                            .add(StopTime.of(effect, visit, requireNonNull(visit.startTime()), request));
                }
            }
        }
    }
}
