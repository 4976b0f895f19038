package dev.routebook.persistence.search;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.search.FoundOrder;
import dev.routebook.application.model.search.FoundVisit;
import dev.routebook.application.model.search.OrderFilter;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.domain.order.OrderLabels;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.persistence.PageToken;
import dev.routebook.persistence.column.WordColumns;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.route.RouteDocument;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds orders by words and stages. The index gives the routes, and the plans with orders on no route, that may have such an order;
 * their documents then tell. Call within a snapshot, so that an order that is moved meanwhile is found once.
 */
@Singleton
final class OrderSearch {
    private static final String LIST = "orders";
    /** A page ends after this many candidates that turn out to have no such order. */
    private static final int MAX_MISSES = 1_000;

    private static final int BYTES_PER_ORDER = 1_000;

    private final Queries queries;
    private final RouteRepository routes;
    private final PlanRepository plans;
    private final PlanDocumentRepository planDocuments;
    private final Documents documents;
    private final MemoryBudget budget;

    /** A route, or a plan for its skipped orders. A plan's id sorts just before those of its routes. */
    private record Candidate(UUID id, boolean isRoute) {}

    private record Match(UUID candidate, FoundOrder order) {}

    /** Gives those of a candidate's orders that are wanted, each with its stage. */
    private interface Matcher {
        List<Map.Entry<OrderLabels, Stage>> among(List<OrderLabels> orders, IntFunction<Optional<Stage>> stageOf);
    }

    private final StoredStages stages;
    private final Clock clock;

    OrderSearch(
            Queries queries,
            RouteRepository routes,
            PlanRepository plans,
            PlanDocumentRepository planDocuments,
            Documents documents,
            MemoryBudget budget,
            StoredStages stages,
            Clock clock) {
        this.stages = stages;
        this.clock = clock;
        this.queries = queries;
        this.routes = routes;
        this.plans = plans;
        this.planDocuments = planDocuments;
        this.documents = documents;
        this.budget = budget;
    }

    Page<FoundOrder> page(Scope scope, OrderFilter wanted, RouteFilter filter, PageRequest page) {
        Instant now = clock.instant();
        PageToken after = PageToken.parse(page, LIST).orElse(null);
        int limit = page.size() + MAX_MISSES;
        List<Candidate> candidates = candidates(scope, wanted, filter, after, limit, now);
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < candidates.size() && matches.size() <= page.size(); i++) {
            Candidate candidate = candidates.get(i);
            long lastGiven = after != null && after.id().equals(candidate.id()) ? after.requireNumber() : -1;
            Matcher matching =
                    (orders, stageOf) -> orders.stream()
                            .filter(order -> order.shipmentIndex() > lastGiven && order.hasAll(wanted.words()))
                            .filter(order -> filter.shipmentLabel() == null
                                    || filter.shipmentLabel().equals(order.shipmentLabel()))
                            .flatMap(order -> stageOf
                                    .apply(order.shipmentIndex())
                                    .filter(wanted::wants)
                                    .map(stage -> Map.entry(order, stage))
                                    .stream())
                            .limit(page.size() + 1L - matches.size())
                            .toList();
            for (FoundOrder order : budget.briefly(() ->
                    candidate.isRoute() ? planned(candidate.id(), matching, now) : skipped(candidate.id(), matching))) {
                budget.reserve(BYTES_PER_ORDER + 4 * order.labels().length());
                matches.add(new Match(candidate.id(), order));
            }
        }
        Page<FoundOrder> found = Page.of(
                        matches,
                        page,
                        last -> token(last.candidate(), last.order().labels().shipmentIndex()))
                .map(Match::order);
        boolean isCutShort = found.nextToken() == null && candidates.size() == limit;
        return isCutShort
                ? new Page<>(found.items(), token(candidates.get(limit - 1).id(), Integer.MAX_VALUE))
                : found;
    }

    private List<Candidate> candidates(
            Scope scope, OrderFilter wanted, RouteFilter filter, @Nullable PageToken after, int limit, Instant now) {
        BiFunction<Selection, String, Stream<UUID>> having = (rows, indexed) -> {
            // Left to itself, the planner takes a word for common, and walks the whole table in order to find it.
            Selection matching = wanted.words().isEmpty()
                    ? rows
                    : rows.where("id = any (array(" + indexed + " where " + WordColumns.MAY_MATCH + "))")
                            .binding(
                                    "words",
                                    wanted.words().stream()
                                            .map(WordColumns::hash)
                                            .toArray(Integer[]::new));
            return queries
                    .ids(
                            after == null
                                    ? matching
                                    : matching.where("id <= :afterId").binding("afterId", after.id()),
                            limit)
                    .stream();
        };
        return Stream.concat(
                        routesWith(wanted.stages(), Selection.of(scope, filter), now)
                                .flatMap(routes -> having.apply(routes, "select id from route"))
                                .map(id -> new Candidate(id, true)),
                        Selection.plansSkipping(scope, filter).stream()
                                .flatMap(plans -> plansWith(wanted.stages(), plans))
                                .flatMap(plans -> having.apply(plans, "select plan_id from plan_document"))
                                .map(id -> new Candidate(id, false)))
                .sorted(Comparator.comparing(Candidate::id).reversed())
                .limit(limit)
                .toList();
    }

    private static Stream<Selection> routesWith(Set<Stage> stages, Selection routes, Instant now) {
        if (stages.isEmpty()) {
            return Stream.of(routes);
        }
        Selection staged = routes.where(StageSql.mayHave(stages));
        return stages.stream().anyMatch(StageSql.ON_ROUTES::contains)
                ? Stream.of(staged.binding("now", now))
                : Stream.of(staged).filter(any -> stages.contains(Stage.CARRIED_OVER));
    }

    private static Stream<Selection> plansWith(Set<Stage> stages, Selection plans) {
        List<String> any = stages.stream()
                .flatMap(stage -> Stream.ofNullable(
                        switch (stage) {
                            case UNASSIGNED -> "coalesce(cardinality(unassigned), skipped_count) > 0";
                            case CANCELLED -> "cardinality(cancelled) > 0";
                            case CARRIED_OVER -> "plan_id in (select origin_plan_id from carried_order)";
                            default -> null;
                        }))
                .sorted()
                .toList();
        return stages.isEmpty()
                ? Stream.of(plans)
                : Stream.of(plans.where("exists (select from plan_document where plan_id = plan.id and ("
                                + String.join(" or ", any) + "))"))
                        .filter(it -> !any.isEmpty());
    }

    private List<FoundOrder> planned(UUID id, Matcher matching, Instant now) {
        RouteDocument stored = routes.newest(Fleets.ALL, id).orElseThrow();
        Route route = documents.route(stored.document()).read();
        UUID planId = stored.planId();
        List<Map.Entry<OrderLabels, Stage>> orders = matching.among(
                routes.orderLabelsOf(id).map(documents::labels).orElseGet(() -> OrderLabels.of(route, null)),
                stages.onRoute(id, planId, now));
        FoundOrder.InPlan plan = planId == null || orders.isEmpty() ? null : plan(planId);
        Map<Integer, ShipmentVisits> shipments = ShipmentVisits.of(route);
        String vehicle =
                route.vehicleLabel().isEmpty() && !orders.isEmpty() ? routes.vehicleNameOf(id) : route.vehicleLabel();
        return orders.stream()
                .<FoundOrder>map(order -> {
                    ShipmentVisits at =
                            requireNonNull(shipments.get(order.getKey().shipmentIndex()));
                    List<FoundVisit> visits = IntStream.of(at.pickup(), at.delivery())
                            .filter(index -> index != ShipmentVisits.NEVER)
                            .mapToObj(index -> new FoundVisit(
                                    id, planId, vehicle, index, route.visits().get(index), route.visitEnd(index)))
                            .toList();
                    return new FoundOrder.Planned(plan, order.getKey(), order.getValue(), id, visits);
                })
                .toList();
    }

    private List<FoundOrder> skipped(UUID id, Matcher matching) {
        Plan frame = documents.frame(planDocuments.frameOf(id)).read();
        Map<Integer, List<SkippedShipment.Reason>> reasons = new HashMap<>();
        frame.skippedShipments().forEach(skipped -> reasons.putIfAbsent(skipped.index(), skipped.reasons()));
        return matching
                .among(
                        planDocuments
                                .orderLabelsOf(id)
                                .map(documents::labels)
                                .orElseGet(() -> OrderLabels.skippedBy(frame, null)),
                        stages.offRoutes(id))
                .stream()
                .<FoundOrder>map(order -> new FoundOrder.Skipped(
                        plan(id),
                        order.getKey(),
                        order.getValue(),
                        reasons.getOrDefault(order.getKey().shipmentIndex(), List.of())))
                .toList();
    }

    private FoundOrder.InPlan plan(UUID id) {
        PlanSummary plan = plans.findById(id).toSummary();
        return new FoundOrder.InPlan(id, plan.filing().name(), plan.status());
    }

    private static String token(UUID candidate, long shipmentIndex) {
        return new PageToken(candidate, shipmentIndex).format(LIST);
    }
}
