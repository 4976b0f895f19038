package dev.routebook.formats.json;

import static dev.routebook.formats.fixtures.Example.SOLVED;
import static dev.routebook.formats.fixtures.Reading.json;
import static dev.routebook.formats.fixtures.Reading.plan;
import static dev.routebook.formats.fixtures.Reading.route;
import static dev.routebook.formats.fixtures.Reading.upload;
import static dev.routebook.formats.fixtures.Reading.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.maps.routeoptimization.v1.ShipmentRoute;
import dev.routebook.domain.fixtures.Edit;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.fixtures.RouteGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.fixtures.Google;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.upload.Upload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    @Property(seed = "1", tries = 60)
    void aRouteIsReadAsItWasWritten(@ForAll long seed) {
        assertSurvives(RouteGenerator.seeded(seed).any());
    }

    @Property(seed = "2", tries = 300)
    void everyAmountTimeDurationAndLabelSurvives(
            @ForAll long amount,
            @ForAll @LongRange(min = -62_135_596_800L, max = 253_402_300_799L) long seconds,
            @ForAll @IntRange(max = 999_999_999) int nanos,
            @ForAll long bits,
            @ForAll String text) {
        String label = new String(text.getBytes(UTF_8), UTF_8) + "🚚";
        Visit visit = new Visit(
                0,
                true,
                0,
                Instant.ofEpochSecond(seconds, nanos),
                Loads.of(label, amount),
                Loads.NONE,
                Duration.ofSeconds(seconds, nanos),
                label,
                "",
                Extras.NONE);
        Route route = Edit.with(
                RouteBuilder.startingAt("08:00").drive(1).visit(1).drive(1).end(), "visits/0", visit);

        assertSurvives(
                route.withCosts(Costs.NONE, Math.scalb(new SplittableRandom(bits).nextDouble(), (int) (bits % 300))));
    }

    @Property(seed = "3", tries = 20)
    void aPlanAndItsRequestAreReadAsTheyWereWritten(@ForAll long seed) {
        SolvedPlan solved = PlanGenerator.seeded(seed)
                .routes(3)
                .visitsPerRoute(6)
                .polylines(true)
                .generate();

        Upload.OfPlan read = upload(RequestJson.of(solved.request()), written(solved.plan()));

        assertThat(read.plan()).isEqualTo(solved.plan());
        assertThat(read.request().model()).isEqualTo(solved.request());
        assertThat(StoredJson.request(read.request().json().bytes(), Memory.UNLIMITED))
                .isEqualTo(solved.request());
    }

    @Test
    void aPlanIsAssembledFromItsParts() throws IOException {
        for (Plan plan : List.of(SOLVED.plan(), Plan.of(List.of()))) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            JsonWriter.assemble(
                    JsonWriter.WHOLE.frame(plan),
                    plan.routes().stream().map(JsonWriter.WHOLE::toBytes).iterator(),
                    out);

            assertThat(StoredJson.plan(out.toByteArray(), Memory.UNLIMITED)).isEqualTo(plan);
        }
    }

    @Test
    void aLongUnknownFieldKeepsItsCharacters() {
        String plan = json("{'routes':[],'note':'" + "a🚚".repeat(20_000) + "'}");

        assertThat(written(plan(plan))).isEqualTo(plan);
    }

    private static void assertSurvives(Route route) {
        ShipmentRoute googles =
                Google.strictly(written(route), ShipmentRoute.newBuilder()).build();

        assertThat(route(written(route))).isEqualTo(route);
        assertThat(StoredJson.route(JsonWriter.WHOLE.toBytes(route), Memory.UNLIMITED))
                .isEqualTo(route);
        assertThat(Google.strictly(written(route(Google.json(googles))), ShipmentRoute.newBuilder())
                        .build())
                .isEqualTo(googles);
        if (route.isUsed()) {
            assertThat(route(googles.toString())).isEqualTo(route(Google.json(googles)));
        }
    }
}
