package dev.routebook.persistence.search;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.model.Ids;
import dev.routebook.persistence.column.WordColumns;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The routes, and the plans with orders on no route, that may have a wanted order, the newest first. Labels lead to them
 * directly. Orders' texts lead to a plan, whose routes are looked for only when its turn comes.
 */
final class OrderCandidates {
    /**
     * A route, or a plan for its skipped orders. A plan's id sorts just before those of its routes.
     *
     * @param byText the orders of its plan whose texts match
     */
    record Candidate(UUID id, boolean isRoute, Set<Integer> byText) {}

    private final Queries queries;
    private final Optional<Selection> routes;
    private final Optional<Selection> plans;
    private final int limit;
    private final NavigableMap<UUID, Candidate> waiting = new TreeMap<>(Comparator.reverseOrder());
    private final NavigableSet<UUID> owners = new TreeSet<>(Comparator.reverseOrder());
    private Function<UUID, Set<Integer>> ordersOf = owner -> Set.of();

    /** A list that has reached the limit says nothing of what is older than its last. */
    private @Nullable UUID knownDownTo;

    /** Each selection is empty if the filter leaves it no row. */
    OrderCandidates(Queries queries, Optional<Selection> routes, Optional<Selection> plans, int limit) {
        this.queries = queries;
        this.routes = routes;
        this.plans = plans;
        this.limit = limit;
    }

    /** Without words, all of them. */
    OrderCandidates withLabels(Set<String> words) {
        BiFunction<Selection, String, List<UUID>> having = (rows, indexed) -> fetch(
                words.isEmpty()
                        ? rows
                        // Left to itself, the planner takes a word for common, and walks the whole table in order to
                        // find it.
                        : rows.where("id = any (array(" + indexed + " where " + WordColumns.MAY_MATCH + "))")
                                .binding(
                                        "words",
                                        words.stream().map(WordColumns::hash).toArray(Integer[]::new)));
        routes.ifPresent(rows -> having.apply(rows, "select id from route")
                .forEach(id -> waiting.put(id, new Candidate(id, true, Set.of()))));
        plans.ifPresent(rows -> having.apply(rows, "select plan_id from plan_document")
                .forEach(id -> waiting.put(id, new Candidate(id, false, Set.of()))));
        return this;
    }

    /**
     * @param found plans or lone routes that may have an order whose text matches
     * @param matching gives those orders of one
     */
    OrderCandidates withTexts(List<Selection> found, Function<UUID, Set<Integer>> matching) {
        found.forEach(rows -> owners.addAll(fetch(rows)));
        ordersOf = matching;
        return this;
    }

    /** {@code null} once there is none left, or no more are known. */
    @Nullable
    Candidate next() {
        while (!owners.isEmpty()
                && isKnown(Ids.pastRoutesOf(owners.first()))
                && (waiting.isEmpty() || Ids.pastRoutesOf(owners.first()).compareTo(waiting.firstKey()) >= 0)) {
            open(requireNonNull(owners.pollFirst()));
        }
        return waiting.isEmpty() || !isKnown(waiting.firstKey())
                ? null
                : requireNonNull(waiting.pollFirstEntry()).getValue();
    }

    /** The oldest that it has gone through, if older ones may follow. */
    @Nullable
    UUID cutShortAt() {
        return knownDownTo;
    }

    private void open(UUID owner) {
        Set<Integer> orders = ordersOf.apply(owner);
        if (orders.isEmpty()) {
            return;
        }
        Map<String, Object> values = Map.of("owner", owner, "orders", orders.toArray(new Integer[0]));
        routes.ifPresent(rows -> queries.ids(
                        rows.where(
                                        "id between :owner and :pastOwner and coalesce(plan_id, id) = :owner and shipment_indexes && cast(:orders as integer[])")
                                .binding(values)
                                .binding("pastOwner", Ids.pastRoutesOf(owner)),
                        Integer.MAX_VALUE)
                .forEach(id -> waiting.put(id, new Candidate(id, true, orders))));
        plans.ifPresent(rows -> queries.ids(
                        rows.where(
                                        "id = :owner and exists (select from plan_document where plan_id = :owner and unassigned || cancelled && cast(:orders as integer[]))")
                                .binding(values),
                        1)
                .forEach(id -> waiting.put(id, new Candidate(id, false, orders))));
    }

    private List<UUID> fetch(Selection rows) {
        List<UUID> ids = queries.ids(rows, limit);
        if (ids.size() == limit && isKnown(ids.get(limit - 1))) {
            knownDownTo = ids.get(limit - 1);
        }
        return ids;
    }

    private boolean isKnown(UUID id) {
        return knownDownTo == null || id.compareTo(knownDownTo) >= 0;
    }
}
