package dev.routebook.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Sample;
import dev.routebook.testing.SmallTown;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A GIS reads the maps of every real plan, with each stop where its solver's files have it. */
@QuarkusTest
class GdalTest {
    private final Api api = Api.underTest();

    @TempDir
    Path folder;

    static Stream<Sample> plansFromGoogle() throws IOException {
        return Sample.all().stream().filter(sample -> sample.isValid() && sample.visits() > 0);
    }

    @ParameterizedTest
    @MethodSource("plansFromGoogle")
    void aPlanFromGoogle(Sample sample) throws Exception {
        PlanHandle plan =
                PlanHandle.store(api, "", sample.hasRequest() ? sample.pair() : Files.readAllBytes(sample.response()));
        List<String> places = api.get(plan.path() + "/export?format=csv").rows().stream()
                .filter(row -> !row.get("latitude").isEmpty())
                .map(row -> place(Double.parseDouble(row.get("longitude")), Double.parseDouble(row.get("latitude"))))
                .toList();

        assertIsReadWith(plan, places);
        List<String> asked = sample.hasRequest() ? askedPlaces(plan) : List.of();
        if (!asked.isEmpty()) {
            assertThat(places).containsSubsequence(asked);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.routebook.testing.VroomFiles#sampleNames")
    void aPlanFromVroom(String name) throws Exception {
        VroomFiles files = VroomFiles.sample(name);
        List<String> places = files.output()
                .get("routes")
                .valueStream()
                .flatMap(route -> route.get("steps").valueStream())
                .filter(step -> step.get("type").asText().matches("job|pickup|delivery") && step.has("location"))
                .map(step -> place(
                        step.at("/location/0").asDouble(),
                        step.at("/location/1").asDouble()))
                .toList();

        assertIsReadWith(PlanHandle.store(api, "", files.both()), places);
    }

    @Test
    void anUnnamedPlanBecomesAShapefileWithANameAndItsLoadsAreNumbers() throws Exception {
        Path map = export(
                PlanHandle.store(
                        api,
                        "",
                        SmallTown.solved(
                                        "'vehicles':[{'id':1,@depot,'capacity':[9],%s}],'jobs':[{'id':1,@1,'delivery':[4]}]"
                                                .formatted(SmallTown.steps(1)))
                                .both()),
                "geojson");

        ogr2ogr(
                "-f",
                "ESRI Shapefile",
                folder.resolve("shapes").toString(),
                map.toString(),
                "-where",
                "demand_amount_0 + 4 = 0");

        assertThat(folder.resolve("shapes/plan.shp")).exists();
        assertThat(stops(folder.resolve("shapes/plan.shp"))).containsExactly(place(8.05, 50.02));
    }

    /** Those of its stops that the request gives as coordinates. The others lie where the polylines end. */
    private static List<String> askedPlaces(PlanHandle plan) {
        JsonNode orders = plan.read("/request").findValue("shipments");
        return plan.read("/export?format=json")
                .get("routes")
                .valueStream()
                .flatMap(route -> route.path("visits").valueStream())
                .map(visit -> orders.path(visit.path("shipmentIndex").asInt())
                        .path(visit.path("isPickup").asBoolean() ? "pickups" : "deliveries")
                        .path(visit.path("visitRequestIndex").asInt()))
                .filter(stop -> stop.findValue("latitude") != null)
                .map(stop -> place(
                        stop.findValue("longitude").asDouble(),
                        stop.findValue("latitude").asDouble()))
                .toList();
    }

    private void assertIsReadWith(PlanHandle plan, List<String> places) throws Exception {
        assertThat(stops(export(plan, "geojson"), "-where", "kind <> 'route'")).isEqualTo(places);
        assertThat(stops(export(plan, "gpx"), "waypoints")).isEqualTo(places);
    }

    private Path export(PlanHandle plan, String format) throws IOException {
        return Files.write(
                folder.resolve("plan." + format),
                api.get(plan.path() + "/export?format=" + format).raw().asByteArray());
    }

    private List<String> stops(Path file, String... choice) throws Exception {
        String csv = ogr2ogr(Stream.concat(
                        Stream.of("-f", "CSV", "-lco", "GEOMETRY=AS_XY", "/vsistdout/", file.toString()),
                        Stream.of(choice))
                .toArray(String[]::new));
        return CSVParser.parse(csv, CSVFormat.RFC4180).stream()
                .skip(1)
                .filter(row -> !row.get(0).isEmpty())
                .map(row -> place(Double.parseDouble(row.get(0)), Double.parseDouble(row.get(1))))
                .toList();
    }

    private String ogr2ogr(String... words) throws Exception {
        Path errors = folder.resolve("errors");
        Process gdal = new ProcessBuilder(
                        Stream.concat(Stream.of(Prerequisites.program("ogr2ogr").toString()), Stream.of(words))
                                .toList())
                .redirectError(errors.toFile())
                .start();
        String output = new String(gdal.getInputStream().readAllBytes(), UTF_8);
        assertThat(gdal.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(errors).content().doesNotContain("ERROR");
        return output;
    }

    private static String place(double longitude, double latitude) {
        return "%.7f %.7f".formatted(longitude, latitude);
    }
}
