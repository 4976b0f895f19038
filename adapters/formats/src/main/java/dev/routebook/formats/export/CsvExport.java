package dev.routebook.formats.export;

import static dev.routebook.formats.table.CsvText.asText;

import dev.routebook.domain.day.Standing;
import dev.routebook.domain.forecast.StopProgress;
import dev.routebook.domain.forecast.TimeSource;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.table.Columns;
import dev.routebook.formats.table.CsvText;
import dev.routebook.formats.table.DetailsColumns;
import dev.routebook.formats.table.TableFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A row per visit, and any others that were asked for, for spreadsheets. */
final class CsvExport {
    /** Keeps the file linear in the plan's size, however many types of load there are. */
    private static final int MAX_LOAD_COLUMNS = 32;

    /** @param cell gives {@code null} for an empty one */
    private record Column(String name, Function<CsvRow, @Nullable Object> cell) {}

    private final ZoneId zone;
    private final List<Column> columns = new ArrayList<>();

    private CsvExport(Exportable subject) {
        zone = subject.timeZone();
        add("vehicle_index", row -> row.route, Route::vehicleIndex);
        add("vehicle_label", row -> row.route, route -> asText(LabelRule.vehicle(route, subject.request())));
        add("sequence", row -> row.sequence);
        add("shipment_index", row -> row.shipmentIndex);
        add("shipment_label", row -> asText(row.shipmentLabel));
        add("visit_label", row -> asText(row.visitLabel));
        add("kind", row -> row.kind);
        add("start", row -> row.start, this::onTheClock);
        add("end", row -> row.end, this::onTheClock);
        add("utc_offset", row -> row.start, this::offset);
        add("travel_seconds", row -> row.arriving, leg -> Decimals.seconds(leg.travel()));
        add("distance_meters", row -> row.arriving, leg -> Decimals.plain(leg.travelDistanceMeters()));
        add("wait_seconds", row -> row.arriving, leg -> Decimals.seconds(leg.waitTime()));
        add("latitude", row -> row.position, place -> Decimals.plain(place.latitude()));
        add("longitude", row -> row.position, place -> Decimals.plain(place.longitude()));
        addLoads(loadTypes(subject.plan()));
        // These come last, so that every other column stays in its place.
        if (subject.include().contains(CsvRows.ENDS)) {
            add("break_seconds", row -> row.arriving, leg -> Decimals.seconds(leg.breakTime()));
            add("delay_seconds", row -> row.arriving, leg -> Decimals.seconds(leg.delay()));
        }
        if (subject.include().contains(CsvRows.SKIPPED)) {
            add("skip_reasons", row -> asText(row.skipReasons));
        }
        Standing day = subject.day();
        if (day.isFollowed()) {
            addProgress(row -> row.stop == null ? null : day.stops().get(row.stop));
        }
        if (subject.plan().routes().stream().anyMatch(Route::hasEstimates)) {
            add("travel_estimate", row -> row.arriving == null ? null : row.arriving.estimate());
        }
        if (day.isFollowed()) {
            add(
                    "baseline_start",
                    row -> row.stop == null ? null : day.baseline().get(row.stop),
                    this::onTheClock);
            add("stage", row -> row.shipmentIndex == null ? null : day.stages().get(row.shipmentIndex));
        }
        Request request = subject.request();
        if (request != null
                && request.shipments().stream()
                        .flatMap(Shipment::stops)
                        .anyMatch(stop -> !stop.arrival().placeId().isEmpty())) {
            add("place_id", row -> asText(row.placeId));
        }
        if (subject.people() != null) {
            addDetails(subject.people());
        }
    }

    static void write(Exportable subject, OutputStream out) throws IOException {
        CsvExport export = new CsvExport(subject);
        CSVPrinter csv = CsvText.printerOn(out);
        csv.printRecord(export.columns.stream().map(Column::name).toList());
        for (Route route : subject.plan().routes()) {
            for (CsvRow row : CsvRow.of(route, subject.request(), subject.include())) {
                export.print(row, csv);
            }
        }
        if (subject.include().contains(CsvRows.SKIPPED)) {
            for (SkippedShipment skipped : subject.plan().skippedShipments()) {
                export.print(CsvRow.of(skipped, subject.request()), csv);
            }
        }
        csv.flush();
    }

    private void print(CsvRow row, CSVPrinter csv) throws IOException {
        for (Column column : columns) {
            csv.print(column.cell().apply(row));
        }
        csv.println();
    }

    private void addDetails(Exportable.People people) {
        Columns<Integer> details = DetailsColumns.addTo(new Columns<>(), people.details()::get, people.slots()::get);
        List<String> names = details.names();
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            add(names.get(i), row -> {
                Object cell = row.shipmentIndex == null ? null : details.cell(column, row.shipmentIndex);
                return cell == null
                        ? null
                        : cell instanceof Instant time
                                ? onTheClock(time)
                                : asText(String.valueOf(TableFormat.plain(cell)));
            });
        }
    }

    private void addProgress(Function<CsvRow, @Nullable StopProgress> stop) {
        add("state", stop, StopProgress::state);
        add("actual_start", stop, it -> reported(it.arrival()));
        add("actual_end", stop, it -> reported(it.departure()));
        add("note", stop, it -> asText(it.note()));
    }

    private String reported(StopProgress.@Nullable Time time) {
        return time == null || time.source() != TimeSource.REPORTED ? "" : onTheClock(time.value());
    }

    private void addLoads(Set<String> types) {
        List<String> withColumns = types.stream().limit(MAX_LOAD_COLUMNS).toList();
        for (String type : withColumns) {
            add(asText("demand_" + type), row -> amount(row.demands, type));
            add(asText("load_" + type), row -> amount(row.aboard, type));
        }
        if (types.size() > MAX_LOAD_COLUMNS) {
            add("other_demands", row -> others(row.demands, withColumns));
            add("other_loads", row -> others(row.aboard, withColumns));
        }
    }

    private void add(String name, Function<CsvRow, @Nullable Object> cell) {
        columns.add(new Column(name, cell));
    }

    /** A column that is empty in the rows that lack that part. */
    private <T> void add(String name, Function<CsvRow, @Nullable T> part, Function<T, Object> cell) {
        add(name, row -> Optional.ofNullable(part.apply(row)).map(cell).orElse(null));
    }

    private String offset(Instant time) {
        return ZoneId.ofOffset("UTC", zone.getRules().getOffset(time)).getId();
    }

    /** The one spelling that spreadsheets everywhere take for a date and time. */
    private String onTheClock(Instant time) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.atZone(zone)).replace('T', ' ');
    }

    private static String others(Loads loads, List<String> withColumns) {
        Map<String, Long> others = loads.toMap();
        withColumns.forEach(others::remove);
        return asText(others.entrySet().stream()
                .map(load -> load.getKey() + ": " + load.getValue())
                .collect(Collectors.joining(", ")));
    }

    private static String amount(Loads loads, String type) {
        return loads.isEmpty() ? "" : Long.toString(loads.amount(type));
    }

    private static Set<String> loadTypes(Plan plan) {
        Set<String> types = new TreeSet<>();
        for (Route route : plan.routes()) {
            route.visits()
                    .forEach(visit -> types.addAll(visit.loadDemands().toMap().keySet()));
            route.transitions()
                    .forEach(transition ->
                            types.addAll(transition.vehicleLoads().toMap().keySet()));
        }
        return types;
    }
}
