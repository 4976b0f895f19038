package dev.routebook.rest.extract;

import dev.routebook.application.extract.Extracted;
import dev.routebook.formats.table.Columns;
import dev.routebook.formats.table.TableFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An extract's table. Its columns never go or change their meaning, and new ones come last. */
public enum Table {
    PLANS,
    ROUTES,
    VISITS,
    ORDERS,
    REPORTS;

    /** @param withDetails whether it has the columns that tell of people too */
    Layout layout(boolean withDetails) {
        return switch (this) {
            case PLANS -> Layout.of(SummaryRows.PLANS, SummaryRows::plansOf);
            case ROUTES ->
                Layout.of(
                        withDetails ? SummaryRows.ROUTES_WITH_DRIVERS : SummaryRows.ROUTES,
                        record -> SummaryRows.routesOf(record, withDetails));
            case VISITS -> Layout.of(VisitRow.COLUMNS, VisitRow::allOf);
            case ORDERS ->
                Layout.of(
                        withDetails ? OrderRow.WITH_DETAILS : OrderRow.COLUMNS,
                        record -> OrderRow.allOf(record, withDetails));
            case REPORTS -> Layout.of(withDetails ? ReportRow.WITH_DETAILS : ReportRow.COLUMNS, ReportRow::allOf);
        };
    }

    /** Makes its cells only when it is written, so that a plan's rows take little room. */
    interface Row {
        List<@Nullable Object> cells();
    }

    record Layout(List<String> columns, Function<Extracted, List<Row>> rowsOf) {
        static <T> Layout of(Columns<T> own, Function<Extracted, List<T>> rows) {
            return new Layout(
                    Stream.concat(Stream.of("plan_id", "deleted"), own.names().stream())
                            .toList(),
                    record -> rows.apply(record).stream()
                            .<Row>map(row -> () -> own.of(row))
                            .toList());
        }

        /** Writes a plan's rows, or if it has none and a copy may, one that tells the copy to drop them. */
        void write(UUID id, List<Row> rows, boolean marksNone, TableFormat.Rows out) throws IOException {
            for (Row row : rows) {
                out.add(joined(id, false, row.cells()));
            }
            if (rows.isEmpty() && marksNone) {
                out.add(joined(id, true, Collections.nCopies(columns.size() - 2, null)));
            }
        }
    }

    private static List<@Nullable Object> joined(UUID id, boolean isDeleted, List<@Nullable Object> own) {
        List<@Nullable Object> cells = new ArrayList<>(own.size() + 2);
        cells.add(id);
        cells.add(isDeleted);
        cells.addAll(own);
        return cells;
    }
}
