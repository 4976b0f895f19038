package dev.routebook.persistence.search;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.model.search.Sort;
import dev.routebook.persistence.PageToken;
import dev.routebook.persistence.column.ListedRow;
import dev.routebook.persistence.column.MetricsColumns;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pages through plans or routes by key. */
record Listing<R extends ListedRow>(Queries queries, Class<R> type, String weight, Sort order, List<Sieve> sieves) {
    /** Among so many rows for each that is wanted, a common condition is met often enough. */
    private static final int TRIED_FOR_EACH = 20;

    /**
     * A condition that may hold of nearly all rows or of nearly none, which the planner can't tell. Its index would
     * fetch all rows in the one case, and a walk in order would in the other. So a short walk is tried first.
     */
    record Sieve(String byIndex, String ofOneRow) {}

    /**
     * A figure that rows are ordered by, before their ids.
     *
     * @param isKnown SQL for the rows that have it
     * @param key a row's figure as a page token holds it, or {@code null} if it has none
     * @param value that as the column has it
     */
    private record Figure(
            String column,
            String isKnown,
            String isUnknown,
            Function<ListedRow, @Nullable Long> key,
            LongFunction<Object> value) {
        static Figure of(Sort.Key key) {
            return switch (key) {
                case ROUTE_TOTAL_COST -> real("total_cost", " and not lacks_cost", " or lacks_cost", ListedRow::cost);
                case TRAVEL_DISTANCE_METERS ->
                    real(
                            "distance_meters",
                            "",
                            "",
                            row -> MetricsColumns.toMetrics(row.metrics).travelDistanceMeters());
                case TOTAL_DURATION ->
                    real(
                            "cast(total_seconds as float8)",
                            "",
                            "",
                            row -> requireNonNull(row.metrics).totalSeconds().doubleValue());
                default ->
                    new Figure(
                            "start_time",
                            "start_time is not null",
                            "start_time is null",
                            Listing::startKey,
                            micros -> Instant.EPOCH.plus(Duration.of(micros, ChronoUnit.MICROS)));
            };
        }

        private static Figure real(
                String column, String also, String unless, Function<ListedRow, @Nullable Double> figure) {
            return new Figure(
                    column,
                    "start_time is not null" + also,
                    "(start_time is null" + unless + ")",
                    row -> Optional.ofNullable(row.start())
                            .map(used -> figure.apply(row))
                            .map(Double::doubleToLongBits)
                            .orElse(null),
                    Double::longBitsToDouble);
        }
    }

    Page<R> page(Selection selection, PageRequest page) {
        String list = selection.table() + " " + order.key() + direction();
        PageToken after = PageToken.parse(page, list).orElse(null);
        int limit = page.size() + 1;
        Figure figure = Figure.of(order.key());
        List<R> rows = order.key() == Sort.Key.CREATE_TIME
                ? byId(selection, after, limit)
                : by(figure, selection, after, limit);
        return Page.of(rows, page, last -> new PageToken(last.id, figure.key.apply(last)).format(list));
    }

    /** Rows without the figure come last in both directions, which takes a query of their own. */
    private List<R> by(Figure figure, Selection selection, @Nullable PageToken after, int limit) {
        if (after != null && after.number() == null) {
            return byId(selection.where(figure.isUnknown), after, limit);
        }
        Selection known = selection.where(figure.isKnown);
        if (after != null) {
            known = known.where("(" + figure.column + ", id)" + beyond() + "(:afterFigure, :afterId)")
                    .binding("afterFigure", figure.value.apply(after.requireNumber()))
                    .binding("afterId", after.id());
        }
        List<R> rows = new ArrayList<>(fetch(known, figure.column + direction() + ", id" + direction(), limit));
        if (rows.size() < limit) {
            rows.addAll(byId(selection.where(figure.isUnknown), null, limit - rows.size()));
        }
        return rows;
    }

    private List<R> byId(Selection selection, @Nullable PageToken after, int limit) {
        Selection rest = after == null
                ? selection
                : selection.where("id" + beyond() + ":afterId").binding("afterId", after.id());
        return fetch(rest, "id" + direction(), limit);
    }

    /** In microseconds, as the column has it. */
    private static @Nullable Long startKey(ListedRow row) {
        Instant start = row.start();
        return start == null ? null : start.getEpochSecond() * 1_000_000 + start.getNano() / 1000;
    }

    private String direction() {
        return order.descending() ? " desc" : " asc";
    }

    private String beyond() {
        return order.descending() ? " < " : " > ";
    }

    private List<R> fetch(Selection rows, String orderBy, int limit) {
        List<UUID> soonFound = sieves.isEmpty() ? List.of() : walk(rows, orderBy, limit);
        Selection found = soonFound.size() < limit
                ? rows
                : rows.without(sieves.stream().map(Sieve::byIndex).toList())
                        .where("id = any (cast(:found as uuid[]))")
                        .binding("found", soonFound.toArray(new UUID[0]));
        List<R> fetched = queries.fetch(found, queries.columnsOf(type), weight, type, orderBy, limit);
        // One that was deleted in between would make the page pass for the last.
        return fetched.size() < limit && soonFound.size() == limit
                ? queries.fetch(rows, queries.columnsOf(type), weight, type, orderBy, limit)
                : fetched;
    }

    private List<UUID> walk(Selection rows, String orderBy, int limit) {
        Selection first = rows.without(sieves.stream().map(Sieve::byIndex).toList())
                .binding("limit", TRIED_FOR_EACH * limit)
                .binding("wanted", limit);
        return queries.column(
                first,
                "select id from (" + first.sql("*", orderBy) + ") as " + rows.table() + " where "
                        + sieves.stream().map(Sieve::ofOneRow).collect(Collectors.joining(" and ")) + " limit :wanted",
                UUID.class);
    }
}
