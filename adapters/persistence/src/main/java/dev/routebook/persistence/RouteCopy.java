package dev.routebook.persistence;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Inserts routes with {@code COPY}. A plan can have thousands, and Hibernate's inserts took most of its time. */
final class RouteCopy {
    private record Column(String name, Function<RouteRow, @Nullable Object> value) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("id", row -> row.id),
            new Column("plan_id", row -> row.planId),
            new Column("revision", row -> row.revision),
            new Column("update_time", row -> row.updateTime),
            new Column("cause", row -> row.cause),
            new Column("actor", row -> row.actor),
            new Column("tags", row -> row.tags),
            new Column("vehicle_index", row -> row.vehicleIndex),
            new Column("vehicle_label", row -> row.vehicleLabel),
            new Column("visit_count", row -> row.visitCount),
            new Column("total_cost", row -> row.totalCost),
            span("start_time", SpanColumns::startTime),
            span("start_nanos", SpanColumns::startNanos),
            span("end_time", SpanColumns::endTime),
            span("end_nanos", SpanColumns::endNanos),
            metric("shipment_count", MetricsColumns::shipmentCount),
            metric("travel_seconds", MetricsColumns::travelSeconds),
            metric("wait_seconds", MetricsColumns::waitSeconds),
            metric("delay_seconds", MetricsColumns::delaySeconds),
            metric("break_seconds", MetricsColumns::breakSeconds),
            metric("visit_seconds", MetricsColumns::visitSeconds),
            metric("total_seconds", MetricsColumns::totalSeconds),
            metric("distance_meters", MetricsColumns::distanceMeters),
            metric("load_types", MetricsColumns::loadTypes),
            metric("load_peaks", MetricsColumns::loadPeaks),
            new Column("violation_count", row -> row.violationCount),
            new Column("warning_count", row -> row.warningCount),
            new Column("finding_keys", row -> row.findingKeys),
            new Column("shipment_keys", row -> row.shipmentKeys),
            new Column("findings", row -> row.findings),
            new Column("document", row -> row.document));

    private static final String STATEMENT =
            COLUMNS.stream().map(Column::name).collect(Collectors.joining(", ", "copy route (", ") from stdin"));

    /** Keeps each statement far below the statement timeout. */
    private static final int ROWS_AT_ONCE = 1_000;

    private RouteCopy() {}

    static void insert(Connection connection, List<RouteRow> rows) throws SQLException {
        for (int from = 0; from < rows.size(); from += ROWS_AT_ONCE) {
            copy(connection.unwrap(PGConnection.class), rows.subList(from, Math.min(from + ROWS_AT_ONCE, rows.size())));
        }
    }

    private static void copy(PGConnection connection, List<RouteRow> rows) throws SQLException {
        PGCopyOutputStream copy = new PGCopyOutputStream(connection, STATEMENT);
        try (copy) {
            CopyText text = new CopyText(copy);
            for (RouteRow row : rows) {
                text.row(COLUMNS.stream()
                        .map(column -> column.value().apply(row))
                        .toList());
            }
        } catch (IOException wrapper) {
            // A copy that lost its server keeps the driver's lock, and the rollback would wait for it for ever.
            if (copy.isActive()) {
                copy.cancelCopy();
            }
            throw wrapper.getCause() instanceof SQLException cause ? cause : new SQLException(wrapper);
        }
    }

    private static Column span(String name, Function<SpanColumns, Object> part) {
        return new Column(name, row -> row.span == null ? null : part.apply(row.span));
    }

    private static Column metric(String name, Function<MetricsColumns, Object> part) {
        return new Column(name, row -> row.metrics == null ? null : part.apply(row.metrics));
    }
}
