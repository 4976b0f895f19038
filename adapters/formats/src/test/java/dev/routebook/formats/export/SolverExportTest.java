package dev.routebook.formats.export;

import static dev.routebook.domain.fixtures.Checking.verdictOn;
import static dev.routebook.formats.export.Exports.export;
import static dev.routebook.formats.fixtures.Example.REQUEST;
import static dev.routebook.formats.fixtures.Example.RESPONSE;
import static dev.routebook.formats.fixtures.Example.SOLVED;
import static dev.routebook.formats.fixtures.Example.assertIsThePlanAlone;
import static dev.routebook.formats.fixtures.Example.assertIsThePlanWithItsRequest;
import static dev.routebook.formats.fixtures.Reading.json;
import static dev.routebook.formats.fixtures.Reading.plan;
import static dev.routebook.formats.fixtures.Reading.upload;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.maps.routeoptimization.v1.OptimizeToursResponse;
import com.google.maps.routeoptimization.v1.ShipmentRoute;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.timeline.Delay;
import dev.routebook.domain.timeline.Reschedule;
import dev.routebook.formats.fixtures.Google;
import dev.routebook.formats.fixtures.Reading;
import dev.routebook.formats.fixtures.Samples;
import dev.routebook.formats.fixtures.Samples.Sample;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** The exports that go back to Google's tools. */
class SolverExportTest {
    @Test
    void jsonHasOnlyFieldsThatGoogleKnows() throws IOException {
        Plan plan =
                plan(json("{'routes':[{'vehicleDetour':'1s','visits':[{'x':1,'loadDemands':{'k':{'x':1}}}]}],'x':1}"));
        String route = new String(
                export(
                        ExportFormat.JSON,
                        new Exportable("", plan, true, null, null, ZoneOffset.UTC, Set.of(), Standing.NONE, null)),
                UTF_8);

        assertThat(Google.strictly(route, ShipmentRoute.newBuilder())
                        .getVisits(0)
                        .getLoadDemandsMap())
                .containsOnlyKeys("k");
    }

    @Test
    void googleReadsTheJsonOfEachSampleStrictly() throws IOException {
        for (Sample sample : Samples.corpus()) {
            Plan plan = plan(sample.response());
            String json = new String(
                    export(
                            ExportFormat.JSON,
                            new Exportable("", plan, false, null, null, ZoneOffset.UTC, Set.of(), Standing.NONE, null)),
                    UTF_8);

            assertThat(Google.strictly(json, OptimizeToursResponse.newBuilder()).build())
                    .as(sample.name())
                    .isEqualTo(Google.response(sample.isCanonical() ? sample.response() : json));
        }
    }

    @Test
    void jsonKeepsTheTokensThatTheSolverWantsBack() throws IOException {
        Plan plan = plan(json("{'routes':[{'visits':[{'x':1,'injectedSolutionLocationToken':0,'visitType':2},{}]}]}"));

        assertThat(new String(export(ExportFormat.JSON, plan.routes().get(0)), UTF_8))
                .isEqualTo(json("{'routes':[{'visits':[{'injectedSolutionLocationToken':0},{}]}]}"));
    }

    @Test
    void jsonIsInWholeSecondsWhateverWasReported() throws IOException {
        Route planned = SOLVED.plan().routes().get(0);
        Delay late = Delay.reached(0, planned.visitStart(0).plusMillis(600_500));
        Plan plan =
                Drafts.withRoute(SOLVED.plan(), 0, Reschedule.of(planned, late, SOLVED.request()), SOLVED.request());
        String fraction = "\\.\\d+[Zs]\"";

        String json = new String(
                export(
                        ExportFormat.JSON,
                        new Exportable(
                                "",
                                plan,
                                false,
                                SOLVED.request(),
                                null,
                                ZoneOffset.UTC,
                                Set.of(),
                                Standing.NONE,
                                null)),
                UTF_8);

        assertThat(Reading.written(plan)).containsPattern(fraction);
        assertThat(json).doesNotContainPattern(fraction);
        assertThat(plan(json).routes().get(0).visitStart(0))
                .isEqualTo(planned.visitStart(0).plusSeconds(600));
        assertThat(verdictOn(plan(json), SOLVED.request()).findings().codes())
                .isEqualTo(verdictOn(plan, SOLVED.request()).findings().codes());
    }

    @Test
    void theZipPostsBackAsTheSamePlan() throws IOException {
        byte[] both = zipWith(upload(REQUEST, RESPONSE).request().json());
        byte[] alone = zipWith(null);

        assertThat(names(both)).containsExactly("scenario.json", "solution.json");
        assertIsThePlanWithItsRequest(both);
        assertThat(names(alone)).containsExactly("solution.json");
        assertIsThePlanAlone(alone);
    }

    private static byte[] zipWith(Opaque request) throws IOException {
        return export(
                ExportFormat.ZIP,
                new Exportable("", SOLVED.plan(), false, null, request, ZoneOffset.UTC, Set.of(), Standing.NONE, null));
    }

    private static List<String> names(byte[] zip) throws IOException {
        List<String> names = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        return names;
    }
}
