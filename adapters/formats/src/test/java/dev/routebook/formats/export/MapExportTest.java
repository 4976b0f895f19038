package dev.routebook.formats.export;

import static dev.routebook.formats.export.Exports.errand;
import static dev.routebook.formats.export.Exports.export;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.route.Route;
import java.io.ByteArrayInputStream;
import java.time.ZoneOffset;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.geojson.GeoJsonReader;
import org.w3c.dom.Document;

class MapExportTest {
    @Test
    void geoJsonHasALineForARouteAndAPointForAStop() throws Exception {
        byte[] file = export(ExportFormat.GEOJSON, errand("<b>\"=1+1"), RouteBuilder.unused(1, "Idle"));

        assertThat(geometry(file).toText())
                .isEqualTo(
                        "GEOMETRYCOLLECTION (LINESTRING (2.35 48.85, 0.00001 48.86, 2.35 48.85), POINT (0.00001 48.86))");
        JsonNode stop = new ObjectMapper().readTree(file).at("/features/1/properties");
        assertThat(stop.get("shipmentLabel").asText()).isEqualTo("<b>\"=1+1");
        assertThat(stop.get("startTime").asText()).isEqualTo("2025-03-03T08:25:00Z");
        assertThat(stop.at("/loadDemands/kg").asText()).isEqualTo("-5");
    }

    @Test
    void aLineIsCutAtTheAntimeridian() throws Exception {
        Route route = RouteBuilder.startingAt("08:00")
                .drive(20)
                .along(new LatLng(-16, 179), new LatLng(-18, -179))
                .end();

        assertThat(geometry(export(ExportFormat.GEOJSON, route)).getGeometryN(0).toText())
                .isEqualTo("MULTILINESTRING ((179 -16, 180 -17), (-180 -17, -179 -18))");
    }

    @Test
    void theRequestPlacesStopsThatHaveNoPolyline() throws Exception {
        SolvedPlan solved = PlanGenerator.seeded(1)
                .routes(1)
                .visitsPerRoute(4)
                .polylines(false)
                .generate();
        LatLng first = solved.request()
                .requestOf(solved.plan().routes().get(0).visits().get(0))
                .arrival()
                .position();

        Geometry all = geometry(export(
                ExportFormat.GEOJSON,
                new Exportable(
                        "",
                        solved.plan(),
                        false,
                        solved.request(),
                        null,
                        ZoneOffset.UTC,
                        Set.of(),
                        Standing.NONE,
                        null)));

        assertThat(all.getNumGeometries()).isEqualTo(5);
        assertThat(all.getGeometryN(1).getCoordinate().getY()).isEqualTo(first.latitude());
    }

    @Test
    void whatHasNoPositionIsNotPutAtZeroZero() throws Exception {
        JsonNode features = new ObjectMapper().readTree(export(ExportFormat.GEOJSON, Exports.withoutPositions()));

        assertThat(features.findValues("geometry")).hasSize(2).allMatch(JsonNode::isNull);
        assertThat(at(gpx(Exports.withoutPositions()), "count(//wpt | //trk)")).isEqualTo("0");
    }

    @Test
    void gpxHasAllWaypointsBeforeItsTracks() throws Exception {
        Document gpx = gpx(errand("Van"), errand(""));

        assertThat(
                        at(
                                gpx,
                                "concat(/gpx/@version, ' ', count(/gpx/wpt), count(/gpx/trk), count(//trk/following-sibling::wpt))"))
                .isEqualTo("1.1 220");
        assertThat(at(gpx, "concat(//wpt/@lat, ' ', //wpt/@lon, ' ', //wpt/time)"))
                .isEqualTo("48.86 0.00001 2025-03-03T08:25:00Z");
        assertThat(at(gpx, "concat(//wpt[2]/name, ', ', //trk[2]/name, ', ', count(//trk[2]/trkseg/trkpt))"))
                .isEqualTo("1. Shipment 4, Vehicle 3, 3");
    }

    @Test
    void aLabelStaysTextInGpx() throws Exception {
        assertThat(at(gpx(errand("<b>&amp;]]>🚚\0\uFFFF")), "//trk/name")).isEqualTo("<b>&amp;]]>🚚\uFFFD\uFFFD");
    }

    private static Geometry geometry(byte[] geoJson) throws Exception {
        return new GeoJsonReader().read(new String(geoJson, UTF_8));
    }

    private static Document gpx(Route... routes) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(export(ExportFormat.GPX, routes)));
    }

    private static String at(Document document, String path) throws Exception {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, document);
    }
}
