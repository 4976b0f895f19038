package dev.routebook.formats.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A row per visit, for spreadsheets. */
final class CsvExport {
    /** Keeps the file linear in the plan's size, however many types of load there are. */
    private static final int MAX_LOAD_COLUMNS = 32;

    /** Without it, Excel reads UTF-8 in the machine's code page. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Where a cell may begin: spreadsheets in many countries split at semicolons, and then ignore the quotes. */
    private static final Pattern FORMULA_START = Pattern.compile(
            "(?:^|(?<=[;\t\r\n]))(?=[\\p{Z}\\p{C}\"&&[^\t\r\n]]*+[-=+@\uFF0D\uFF1D\uFF0B\uFF20])|^(?=[\t\r\n])");

    private static final List<String> COLUMNS = List.of(
            "vehicle_index",
            "vehicle_label",
            "sequence",
            "shipment_index",
            "shipment_label",
            "visit_label",
            "kind",
            "start",
            "end",
            "utc_offset",
            "travel_seconds",
            "distance_meters",
            "wait_seconds",
            "latitude",
            "longitude");

    private final ZoneId zone;
    private final Set<String> loadColumns;
    private final boolean hasOtherLoads;

    private CsvExport(Exportable subject) {
        Set<String> types = loadTypes(subject.plan());
        zone = subject.timeZone();
        loadColumns = new TreeSet<>(types.stream().limit(MAX_LOAD_COLUMNS).toList());
        hasOtherLoads = types.size() > MAX_LOAD_COLUMNS;
    }

    static void write(Exportable subject, OutputStream out) throws IOException {
        CsvExport export = new CsvExport(subject);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write(BYTE_ORDER_MARK);
        CSVPrinter csv = CSVFormat.RFC4180.print(text);
        csv.printRecord(export.header());
        for (Route route : subject.plan().routes()) {
            for (Stop stop : Stop.allOf(route, subject.request())) {
                csv.printRecord(export.row(stop));
            }
        }
        csv.flush();
    }

    private List<String> header() {
        List<String> header = new ArrayList<>(COLUMNS);
        for (String type : loadColumns) {
            header.add(asText("demand_" + type));
            header.add(asText("load_" + type));
        }
        if (hasOtherLoads) {
            header.addAll(List.of("other_demands", "other_loads"));
        }
        return header;
    }

    private List<Object> row(Stop stop) {
        Visit visit = stop.visit();
        LatLng position = stop.position();
        List<Object> row = new ArrayList<>(List.of(
                stop.route().vehicleIndex(),
                asText(stop.route().vehicleLabel()),
                stop.sequence(),
                visit.shipmentIndex(),
                asText(visit.shipmentLabel()),
                asText(visit.visitLabel()),
                stop.kind(),
                onTheClock(stop.start()),
                onTheClock(stop.end()),
                ZoneId.ofOffset("UTC", zone.getRules().getOffset(stop.start())).getId(),
                Decimals.seconds(stop.arriving().travel()),
                Decimals.plain(stop.arriving().travelDistanceMeters()),
                Decimals.seconds(stop.arriving().waitTime()),
                position == null ? "" : Decimals.plain(position.latitude()),
                position == null ? "" : Decimals.plain(position.longitude())));
        for (String type : loadColumns) {
            row.add(amount(visit.loadDemands(), type));
            row.add(amount(stop.loadsAfter(), type));
        }
        if (hasOtherLoads) {
            row.add(others(visit.loadDemands()));
            row.add(others(stop.loadsAfter()));
        }
        return row;
    }

    /** The one spelling that spreadsheets everywhere take for a date and time. */
    private String onTheClock(Instant time) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.atZone(zone)).replace('T', ' ');
    }

    private String others(Loads loads) {
        Map<String, Long> others = loads.toMap();
        loadColumns.forEach(others::remove);
        return asText(others.entrySet().stream()
                .map(load -> load.getKey() + ": " + load.getValue())
                .collect(Collectors.joining(", ")));
    }

    private static String amount(Loads loads, String type) {
        return loads.isEmpty() ? "" : Long.toString(loads.amount(type));
    }

    private static String asText(String label) {
        return FORMULA_START.matcher(label).replaceAll("'");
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
