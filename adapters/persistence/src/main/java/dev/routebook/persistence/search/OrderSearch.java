package dev.routebook.persistence.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.search.FoundOrder;
import dev.routebook.application.model.search.FoundVisit;
import dev.routebook.application.model.search.OrderFilter;
import dev.routebook.application.model.search.OrderPage;
import dev.routebook.application.model.search.Period;
import dev.routebook.application.model.search.RouteFilter;
import dev.routebook.domain.order.OrderLabels;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Spans;
import dev.routebook.persistence.PageToken;
import dev.routebook.persistence.details.OrderTexts;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.plan.PlanRepository;
import dev.routebook.persistence.route.RouteDocument;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.Predicate;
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

    /** A page token's number is the last shipment index, with this added once the whole words are through. */
    private static final long IN_PARTS = 1L << 32;

    private record Match(UUID candidate, long number, FoundOrder order) {}

    /** Gives those of a candidate's orders that are wanted, each with its stage. */
    private interface Matcher {
        List<Map.Entry<OrderLabels, Stage>> among(List<OrderLabels> orders, IntFunction<Optional<Stage>> stageOf);
    }

    private final StoredStages stages;
    private final Clock clock;
    private final OrderTexts texts;

    OrderSearch(
            Queries queries,
            RouteRepository routes,
            PlanRepository plans,
            PlanDocumentRepository planDocuments,
            Documents documents,
            MemoryBudget budget,
            StoredStages stages,
            Clock clock,
            OrderTexts texts) {
        this.texts = texts;
        this.stages = stages;
        this.clock = clock;
        this.queries = queries;
        this.routes = routes;
        this.plans = plans;
        this.planDocuments = planDocuments;
        this.documents = documents;
        this.budget = budget;
    }

    OrderPage page(Scope scope, OrderFilter wanted, RouteFilter filter, PageRequest page) {
        Instant now = clock.instant();
        PageToken after = PageToken.parse(page, LIST).orElse(null);
        boolean isInParts = after != null && after.requireNumber() >= IN_PARTS;
        Instant partsFrom = wanted.takesParts() ? partsFrom(scope, filter, now) : null;
        List<Match> matches = new ArrayList<>();
        String rest = isInParts
                ? null
                : gather(
                        wholeWords(scope, wanted, filter, after, page, now),
                        0,
                        after,
                        wanted,
                        filter,
                        page,
                        now,
                        matches);
        if (wanted.takesParts() && rest == null && matches.size() <= page.size()) {
            PageToken from = isInParts ? after : null;
            rest = gather(
                    parts(scope, wanted, filter, from, page, now, partsFrom),
                    IN_PARTS,
                    from,
                    wanted,
                    filter,
                    page,
                    now,
                    matches);
        }
        Page<FoundOrder> found = Page.of(matches, page, last -> token(last.candidate(), last.number()))
                .map(Match::order);
        return new OrderPage(found.nextToken() == null ? new Page<>(found.items(), rest) : found, partsFrom);
    }

    /**
     * Adds matches until there is one more than the page holds.
     *
     * @param phase 0 for whole words, or {@link #IN_PARTS}
     * @return the token to go on with, if the candidates were cut short
     */
    private @Nullable String gather(
            OrderCandidates candidates,
            long phase,
            @Nullable PageToken after,
            OrderFilter wanted,
            RouteFilter filter,
            PageRequest page,
            Instant now,
            List<Match> matches) {
        while (matches.size() <= page.size()) {
            OrderCandidates.Candidate candidate = candidates.next();
            if (candidate == null) {
                UUID last = candidates.cutShortAt();
                return last == null ? null : token(last, phase + Integer.MAX_VALUE);
            }
            long lastGiven = after != null && after.id().equals(candidate.id()) ? after.requireNumber() - phase : -1;
            Predicate<OrderLabels> isByText = order -> candidate.byText().contains(order.shipmentIndex());
            Matcher matching =
                    (orders, stageOf) -> orders.stream()
                            .filter(order -> order.shipmentIndex() > lastGiven)
                            .filter(order -> phase == 0
                                    ? isByText.test(order) || order.hasAll(wanted.words())
                                    : isByText.test(order) && !order.hasAll(wanted.words()))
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
                matches.add(new Match(candidate.id(), phase + order.labels().shipmentIndex(), order));
            }
        }
        return null;
    }

    private OrderCandidates wholeWords(
            Scope scope,
            OrderFilter wanted,
            RouteFilter filter,
            @Nullable PageToken after,
            PageRequest page,
            Instant now) {
        OrderCandidates byLabels =
                candidates(scope, wanted, filter, after, page, now).withLabels(wanted.words());
        if (wanted.words().isEmpty()) {
            return byLabels;
        }
        OrderTexts.Condition has = OrderTexts.Condition.ofWholeWords(wanted.typed());
        return byLabels.withTexts(
                List.of(upTo(after, Selection.plansOf(scope, filter))
                        .where("id = any (array(select distinct owner_id from order_text where " + has.sql() + "))")
                        .binding(has.values())),
                owner -> texts.withWholeWords(owner, wanted.typed()));
    }

    private OrderCandidates parts(
            Scope scope,
            OrderFilter wanted,
            RouteFilter filter,
            @Nullable PageToken after,
            PageRequest page,
            Instant now,
            @Nullable Instant from) {
        OrderTexts.Condition has = OrderTexts.Condition.ofParts(wanted.typed());
        List<Selection> owners = Stream.of(
                        Selection.plansOf(scope, filter),
                        Selection.of(scope, filter).where("plan_id is null"))
                .map(rows -> {
                    // The offset keeps the planner from reading every text first.
                    Selection having = upTo(after, rows)
                            .where("exists (select from order_text where owner_id = " + rows.table() + ".id and "
                                    + has.sql() + " offset 0)")
                            .binding(has.values());
                    return from == null
                            ? having
                            : having.where(
                                            "(start_time is not null and span(start_time, end_time) && tstzrange(:partsFrom, null) or start_time is null and id >= :storedFrom)")
                                    .binding("partsFrom", from)
                                    .binding("storedFrom", Ids.lowestAt(from));
                })
                .toList();
        return candidates(scope, wanted, filter, after, page, now)
                .withTexts(owners, owner -> texts.withParts(owner, wanted.typed()));
    }

    /** {@code null} if the filter says how far back to look, or leaves nothing to pass over. The days count back from its end, or else from now, or from the latest plan if that is earlier. */
    private @Nullable Instant partsFrom(Scope scope, RouteFilter filter, Instant now) {
        Period period = filter.period();
        if (filter.planId() != null
                || filter.externalId() != null
                || period.from() != null
                || period.firstDay() != null) {
            return null;
        }
        Instant end = requireNonNullElse(period.endIn(ZoneOffset.UTC), now);
        Instant latest = Stream.of(
                        Selection.plansOf(scope, filter),
                        Selection.of(scope, filter).where("plan_id is null"))
                .map(rows -> rows.used(true).binding("limit", 1))
                .flatMap(rows -> queries
                        .column(
                                rows,
                                rows.table().equals("plan")
                                        ? rows.sql("start_time", "start_time desc")
                                        // No index has the lone routes by their starts, so the one that was stored last
                                        // stands for them.
                                        : rows.sql("start_time", "id desc"),
                                Instant.class)
                        .stream())
                .max(Comparator.naturalOrder())
                .orElse(end);
        return Spans.min(end, latest).minus(OrderFilter.PARTS_WITHIN).truncatedTo(ChronoUnit.DAYS);
    }

    private OrderCandidates candidates(
            Scope scope,
            OrderFilter wanted,
            RouteFilter filter,
            @Nullable PageToken after,
            PageRequest page,
            Instant now) {
        return new OrderCandidates(
                queries,
                routesWith(wanted.stages(), Selection.of(scope, filter), now)
                        .map(rows -> upTo(after, rows))
                        .findFirst(),
                Selection.plansSkipping(scope, filter).stream()
                        .flatMap(rows -> plansWith(wanted.stages(), rows))
                        .map(rows -> upTo(after, rows))
                        .findFirst(),
                page.size() + MAX_MISSES);
    }

    private static Selection upTo(@Nullable PageToken after, Selection rows) {
        return after == null ? rows : rows.where("id <= :afterId").binding("afterId", after.id());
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

    private static String token(UUID candidate, long number) {
        return new PageToken(candidate, number).format(LIST);
    }
}
