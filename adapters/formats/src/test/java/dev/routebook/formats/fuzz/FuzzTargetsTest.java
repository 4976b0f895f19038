package dev.routebook.formats.fuzz;

import static dev.routebook.domain.fixtures.Checking.verdictOn;
import static dev.routebook.formats.fixtures.Packing.form;
import static dev.routebook.formats.fixtures.Packing.gzip;
import static dev.routebook.formats.fixtures.Packing.zip;
import static dev.routebook.formats.fixtures.Reading.json;
import static dev.routebook.formats.fixtures.Reading.written;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.RouteGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.geo.Polyline;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.timeline.Timeline;
import dev.routebook.formats.export.CsvRows;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import dev.routebook.formats.fixtures.Client;
import dev.routebook.formats.fixtures.Google;
import dev.routebook.formats.fixtures.Packing;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.formats.json.StoredJson;
import dev.routebook.formats.upload.Upload;
import dev.routebook.formats.upload.UploadReader;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A build runs the seeds and the kept inputs; docs/input.md says how to fuzz. Only a refusal may be thrown. */
class FuzzTargetsTest {
    private static final UploadReader READER = new UploadReader(new Limits(1 << 20, 64, 1_000, 100), Memory.UNLIMITED);

    static Stream<byte[]> seeds() throws IOException {
        SolvedPlan solved = PlanGenerator.seeded(3)
                .routes(1)
                .visitsPerRoute(2)
                .polylines(true)
                .generate();
        String response = written(solved.plan());
        String request = RequestJson.of(solved.request());
        String text = "request {" + Google.request(request) + "} response {" + Google.response(response) + "}";
        byte[] deflate64 = zip("a", response);
        deflate64[new String(deflate64, ISO_8859_1).lastIndexOf("PK\1\2") + 10] = 9;
        return Stream.of(
                        "{\"request\":" + request + ",\"response\":" + response + "}",
                        "{\"request\":" + Client.C_SHARP.save(Google.request(request)) + ",\"response\":"
                                + Client.MONGO_CANONICAL.save(Google.response(response)) + "}",
                        text.replaceAll("\n *", " "),
                        written(RouteGenerator.seeded(1).flagged()),
                        json(
                                "[{'skippedShipments':[{'index':{'low':1},'reasons':[{'code':2}]}],'validationErrors':[{'fields':[{'subField':{}}]}],'x':[1e3]},null]"),
                        json("{'visitIndex':1,'endTime':'2026-03-02 08:00:00.5+01:00'}"),
                        "routes: [<vehicle_label: '\\303\\xa9\\u00e9' 19: 0x1F route_costs {value: .5f}>] # end",
                        gzip(response),
                        zip("a", response, "b", request),
                        deflate64,
                        form("name=\"a\"; filename=\"b\"", "routes {}", "name=c", "d"))
                .map(Packing::bytes);
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "3m")
    void upload(byte[] body) throws IOException {
        unlessRefused(() -> READER.report(Bytes.of(body)));
        readAndUse(body);
    }

    @ValueSource(strings = {"_p~iF~ps|U_ulLnnqC", "~~~~~~~~?", "?"})
    @FuzzTest(maxDuration = "20s")
    void polyline(String encoded) {
        if (encoded == null) {
            return;
        }
        List<LatLng> path = Polyline.decode(encoded);

        assertThat(path.isEmpty())
                .isEqualTo(encoded.isEmpty() || Polyline.problem(encoded).isPresent());
        assertThat(Polyline.decode(Polyline.encode(path))).isEqualTo(path);
        if (!path.isEmpty()) {
            assertThat(Polyline.along(path, 0.5).latitude()).isBetween(-90.0, 90.0);
        }
    }

    /** Returns whether the body was read. */
    static boolean readAndUse(byte[] body) throws IOException {
        Upload upload = unlessRefused(() -> READER.either(Bytes.of(body))).orElse(null);
        if (upload instanceof Upload.OfPlan sent) {
            use(sent.plan(), sent.request() == null ? null : sent.request().model());
        } else if (upload instanceof Upload.OfRoute sent) {
            use(Plan.of(List.of(sent.route())), null);
        }
        return upload != null;
    }

    private static void use(Plan sent, Request request) throws IOException {
        for (Plan plan : List.of(sent, new Recompute(request).plan(sent))) {
            byte[] json = JsonWriter.WHOLE.toBytes(plan);
            assertThat(JsonWriter.WHOLE.toBytes(StoredJson.plan(json, Memory.UNLIMITED)))
                    .isEqualTo(json);
            if (verdictOn(plan, request).isValid()) {
                plan.routes().forEach(Timeline::of);
                for (ExportFormat format : ExportFormat.values()) {
                    format.of(
                                    new Exportable(
                                            "",
                                            plan,
                                            false,
                                            request,
                                            null,
                                            ZoneOffset.UTC,
                                            EnumSet.allOf(CsvRows.class),
                                            Standing.NONE,
                                            null),
                                    Memory.UNLIMITED)
                            .writeTo(OutputStream.nullOutputStream());
                }
            }
        }
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Unreadable | TooLarge refusal) {
            return Optional.empty();
        }
    }
}
