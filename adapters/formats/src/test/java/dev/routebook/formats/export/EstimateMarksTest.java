package dev.routebook.formats.export;

import static dev.routebook.formats.export.Exports.errand;
import static dev.routebook.formats.export.Exports.export;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.maps.routeoptimization.v1.OptimizeToursResponse;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Estimate;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.fixtures.Google;
import dev.routebook.formats.fixtures.Reading;
import dev.routebook.formats.json.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EstimateMarksTest {
    private static final Route SOLVED = errand("Van");
    private static final Route ESTIMATED = marked(Estimate.ROUTER, Estimate.STRAIGHT_LINE);

    @Test
    void aSpreadsheetNamesTheSourceOfEachEstimatedLegInItsLastColumn() throws IOException {
        Exportable subject = new Exportable(
                "",
                Plan.of(List.of(ESTIMATED, SOLVED)),
                false,
                null,
                null,
                ZoneOffset.UTC,
                Set.of(CsvRows.ENDS),
                Standing.NONE,
                null);

        assertThat(CSVFormat.RFC4180.parse(new StringReader(new String(export(ExportFormat.CSV, subject), UTF_8))))
                .extracting(row -> row.get(row.size() - 1))
                .containsExactly("travel_estimate", "", "ROUTER", "STRAIGHT_LINE", "", "", "");
    }

    @Test
    void geoJsonMarksTheLegToAStopAndTheLegToTheEnd() throws IOException {
        JsonNode features = new ObjectMapper()
                .readTree(export(ExportFormat.GEOJSON, ESTIMATED))
                .get("features");

        assertThat(features.at("/0/properties/estimatedLegCount").asInt()).isEqualTo(2);
        assertThat(features.at("/0/properties/endTravelEstimate").asText()).isEqualTo("STRAIGHT_LINE");
        assertThat(features.at("/1/properties/travelEstimate").asText()).isEqualTo("ROUTER");
    }

    @Test
    void gpxGivesThemAsTheSourceWhereItsSchemaWantsThat() throws IOException {
        assertThat(text(ExportFormat.GPX, ESTIMATED))
                .contains("</desc><src>Estimated travel: ROUTER</src><type>")
                .contains("</name><src>Estimated travel: ROUTER to stop 1, STRAIGHT_LINE to the end</src><trkseg>");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "GEOJSON", "GPX"})
    void theSolversLegsHaveNoMark(ExportFormat format) throws IOException {
        assertThat(text(format, SOLVED)).doesNotContainIgnoringCase("estimate");
    }

    @ParameterizedTest
    @EnumSource(names = "NOT_DRIVEN", mode = EnumSource.Mode.EXCLUDE)
    void aZipIsReadBackWithEachMark(Estimate source) throws IOException {
        Route route = marked(source, null);

        assertThat(Reading.upload(export(ExportFormat.ZIP, route)).plan().routes())
                .containsExactly(route);
    }

    @Test
    void googlesStrictParserReadsTheJsonExportAndALenientOneSeesTheSamePlanInAMarkedFile() throws IOException {
        String marked = new String(JsonWriter.MARKED.toBytes(Plan.of(List.of(ESTIMATED))), UTF_8);

        assertThat(Google.strictly(text(ExportFormat.JSON, ESTIMATED), OptimizeToursResponse.newBuilder())
                        .build())
                .isEqualTo(Google.response(marked));
    }

    @Test
    void anUnknownMarkIsRefusedAtItsPlace() {
        assertThat(Reading.refusal(Reading.json("{'transitions': [{'routebookEstimate': 'GUESS'}]}")))
                .hasMessageContainingAll("/transitions/0/routebookEstimate", "STRAIGHT_LINE");
    }

    private static Route marked(Estimate there, Estimate back) {
        return SOLVED.withTransitions(List.of(
                SOLVED.transitions().get(0).estimatedBy(there),
                SOLVED.transitions().get(1).estimatedBy(back)));
    }

    private static String text(ExportFormat format, Route route) throws IOException {
        return new String(export(format, route), UTF_8);
    }
}
