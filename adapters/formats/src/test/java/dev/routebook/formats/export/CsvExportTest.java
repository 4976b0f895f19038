package dev.routebook.formats.export;

import static dev.routebook.formats.export.Exports.errand;
import static dev.routebook.formats.export.Exports.export;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    private static List<Map<String, String>> rows(Route... routes) throws IOException {
        return new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .<Map<String, String>>readValues(export(ExportFormat.CSV, routes))
                .readAll();
    }
}
