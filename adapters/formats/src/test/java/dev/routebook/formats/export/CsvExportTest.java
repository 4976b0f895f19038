package dev.routebook.formats.export;

import static dev.routebook.formats.export.Exports.errand;
import static dev.routebook.formats.export.Exports.export;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.fixtures.RequestBuilder;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.fixtures.RouteGenerator;
import dev.routebook.domain.fixtures.StopBuilder;
import dev.routebook.domain.fixtures.VehicleBuilder;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvExportTest {
    @Test
    void aVisitIsARowOnTheChosenClock() throws IOException {
        assertThat(new String(export(ExportFormat.CSV, errand("Zoë"), RouteBuilder.unused(1, "Idle")), UTF_8))
                .isEqualTo(
                        "\uFEFFvehicle_index,vehicle_label,sequence,shipment_index,shipment_label,visit_label,kind,start,end,utc_offset,"
                                + "travel_seconds,distance_meters,wait_seconds,latitude,longitude,demand_kg,load_kg\r\n"
                                + "3,Zoë,1,4,Zoë,,delivery,2025-03-03 09:25:00,2025-03-03 09:35:00,UTC+01:00,1200,1500,300,48.86,0.00001,-5,2\r\n");
    }

    @Test
    void whatIsUnknownIsEmptyNotZero() throws IOException {
        assertThat(rows(errand("a"), Exports.withoutPositions()).get(1))
                .containsEntry("latitude", "")
                .containsEntry("longitude", "")
                .containsEntry("load_kg", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "\"=1", "\t1", "\r1", "＝1"})
    void aLabelNeverBeginsAFormula(String label) throws IOException {
        assertThat(rows(errand(label)).get(0))
                .containsEntry("vehicle_label", "'" + label)
                .containsEntry("shipment_label", "'" + label);
    }

    @Test
    void norDoesItWhereASpreadsheetSplitsAtSemicolons() throws IOException {
        assertThat(rows(errand("a;=1+1")).get(0)).containsEntry("shipment_label", "a;'=1+1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b>", "a=1-2", "a,\"b\"\r\nc", "東京 🚚"})
    void anyOtherLabelIsUnchanged(String label) throws IOException {
        assertThat(rows(errand(label)).get(0)).containsEntry("shipment_label", label);
    }

    @Test
    void typesOfLoadPastTheLastColumnShareOne() throws IOException {
        Loads many = Loads.of(IntStream.range(10, 44).boxed().collect(Collectors.toMap(i -> "t" + i, i -> (long) i)));
        Route route = RouteBuilder.startingAt("08:00")
                .drive(1)
                .pickUp(0, 1)
                .demanding(many)
                .drive(1)
                .end();

        assertThat(rows(route).get(0))
                .containsEntry("demand_t41", "41")
                .containsEntry("other_demands", "t42: 42, t43: 43");
    }

    @Test
    void endsBreaksAndSkippedShipmentsAreRowsOnRequest() throws IOException {
        Route route = RouteBuilder.startingAt("08:00")
                .vehicle(0, "Van")
                .breakAt("07:30", 10)
                .carrying(Loads.of("kg", 7))
                .drive(20, 1.5)
                .visit(10)
                .demanding(Loads.of("kg", -5))
                .drive(15, 2)
                .rest(30)
                .idle(4)
                .delay(1)
                .end();
        Plan plan = Plan.of(List.of(route, RouteBuilder.unused(1, "Idle")))
                .withSkipped(List.of(new SkippedShipment(
                        1, "=Piano", List.of(reason("NO_VEHICLE"), reason("12"), reason("NO_VEHICLE")), Extras.NONE)));
        Request request = RequestBuilder.request()
                .vehicles(
                        VehicleBuilder.vehicle().between(new LatLng(1, 2), new LatLng(3, 4)), VehicleBuilder.vehicle())
                .deliveries(
                        StopBuilder.stop(), StopBuilder.stop().labelled("Hall").locatedAt(new LatLng(5, 6)))
                .build();

        assertThat(new String(csv(plan, request, EnumSet.allOf(CsvRows.class)), UTF_8).lines())
                .satisfies(lines ->
                        assertThat(lines.get(0)).endsWith("demand_kg,load_kg,break_seconds,delay_seconds,skip_reasons"))
                .hasSize(7)
                .endsWith(
                        "0,Van,,,,,break,2025-03-03 07:30:00,2025-03-03 07:40:00,UTC,,,,,,,,,,",
                        "0,Van,,,,,start,2025-03-03 08:00:00,2025-03-03 08:00:00,UTC,,,,1,2,,7,,,",
                        "0,Van,1,0,,,delivery,2025-03-03 08:20:00,2025-03-03 08:30:00,UTC,1200,1500,0,,,-5,2,0,0,",
                        "0,Van,,,,,break,2025-03-03 08:45:00,2025-03-03 09:15:00,UTC,,,,,,,,,,",
                        "0,Van,,,,,end,2025-03-03 09:20:00,2025-03-03 09:20:00,UTC,900,2000,240,3,4,,2,1800,60,",
                        ",,,1,'=Piano,Hall,skipped,,,,,,,5,6,,,,,\"NO_VEHICLE, 12\"");
    }

    @ParameterizedTest
    @CsvSource({"SKIPPED, delivery skipped", "ENDS, start delivery end", "BREAKS, break delivery"})
    void eachKindOfRowComesAlone(CsvRows include, String kinds) throws IOException {
        Plan plan = Plan.of(List.of(
                        RouteBuilder.startingAt("08:00").rest(5).visit(5).end()))
                .withSkipped(List.of(new SkippedShipment(1, "", List.of(), Extras.NONE)));

        assertThat(rows(csv(plan, null, Set.of(include))))
                .map(row -> row.get("kind"))
                .containsExactly(kinds.split(" ", -1));
        assertThat(rows(csv(plan, null, Set.of()))).hasSize(1);
    }

    @Property(seed = "5", tries = 50)
    void withItsEndsARoutesColumnsAddUpToItsMetrics(@ForAll long seed) throws IOException {
        Route route = RouteGenerator.seeded(seed).any();
        Metrics metrics = Metrics.of(route);

        var rows = rows(csv(Plan.of(List.of(route)), null, EnumSet.allOf(CsvRows.class)));

        assertThat(Stream.of("travel", "wait", "break", "delay")
                        .map(part -> Spans.ofSeconds(sum(rows, part + "_seconds"))))
                .containsExactly(
                        metrics.travelDuration(),
                        metrics.waitDuration(),
                        metrics.breakDuration(),
                        metrics.delayDuration());
        assertThat(sum(rows, "distance_meters").doubleValue()).isCloseTo(metrics.travelDistanceMeters(), within(1e-6));
    }

    private static BigDecimal sum(List<Map<String, String>> rows, String column) {
        return rows.stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .map(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static SkippedShipment.Reason reason(String code) {
        return new SkippedShipment.Reason(code, null, "", Extras.NONE);
    }

    private static byte[] csv(Plan plan, Request request, Set<CsvRows> include) throws IOException {
        return export(
                ExportFormat.CSV,
                new Exportable("", plan, false, request, null, ZoneOffset.UTC, include, Standing.NONE, null));
    }

    private static List<Map<String, String>> rows(Route... routes) throws IOException {
        return rows(export(ExportFormat.CSV, routes));
    }

    private static List<Map<String, String>> rows(byte[] csv) throws IOException {
        return new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .<Map<String, String>>readValues(csv)
                .readAll();
    }
}
