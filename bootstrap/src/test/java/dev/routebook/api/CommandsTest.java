package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.testing.Api;
import dev.routebook.testing.Invocation;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Repository;
import dev.routebook.testing.Sample;
import dev.routebook.testing.VroomFiles;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands say what the API says. */
@QuarkusTest
class CommandsTest {
    private final Api api = Api.underTest();

    @Test
    void checkAndRecomputeOnTheWholeCorpus() throws IOException {
        for (Sample sample : Sample.all()) {
            assertSame(sample.response(), sample.response());
            if (sample.hasRequest()) {
                assertSame(sample.pair(), sample.response(), "--request", sample.request());
            }
        }
        for (String name : VroomFiles.sampleNames()) {
            assertSame(
                    VroomFiles.sample(name).both(),
                    Repository.sample("vroom/" + name + ".output.json"),
                    "--request",
                    Repository.sample("vroom/" + name + ".input.json"));
        }
    }

    @Test
    void diffOfEachPlanOfTheCorpusWithTheNext() throws IOException {
        List<Path> plans = Sample.all().stream()
                .filter(Sample::isValid)
                .map(Sample::response)
                .toList();
        List<PlanHandle> stored =
                plans.stream().map(plan -> PlanHandle.store(api, "", plan)).toList();

        for (int i = 1; i < plans.size(); i++) {
            assertThat(Invocation.of("diff", plans.get(i - 1), plans.get(i), "--json")
                            .json())
                    .isEqualTo(stored.get(i - 1).read("/diff/" + stored.get(i).id()));
        }
    }

    @Test
    void aSingleRouteAndASchedule() {
        byte[] route = Api.bytes(PlanHandle.exampleDay().at("/response/routes/1"));
        Path day = Repository.file("examples/day.json");

        assertThat(Invocation.with(route, false, "check", "-", "--json").json())
                .isEqualTo(api.post("/v1/validate", route).expect(200));
        assertThat(Invocation.with(route, false, "recompute", "-").json())
                .isEqualTo(api.post("/v1/recompute", route).expect(200));
        assertThat(Invocation.of("recompute", day, "--schedule").json())
                .isEqualTo(api.post("/v1/recompute?schedule=true", day).expect(200));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--format json | format=json",
                "--format gpx | format=gpx",
                "--format geojson | format=geojson",
                "--format csv --time-zone America/Chicago --include skipped,ends | format=csv&timeZone=America/Chicago&include=skipped,ends"
            })
    void exportsAreTheSameBytes(String options, String query) {
        Path day = Repository.file("examples/day.json");
        Object[] words = Stream.concat(Stream.of("export", day), Stream.of(options.split(" ")))
                .toArray();

        assertThat(Invocation.of(words).bytes())
                .isEqualTo(api.get(PlanHandle.store(api, "", day).path() + "/export?" + query)
                        .raw()
                        .asByteArray());
    }

    private void assertSame(Object body, Object... files) {
        Invocation check = Invocation.of(
                Stream.concat(Stream.of("check", "--json"), Stream.of(files)).toArray());
        Invocation recompute = Invocation.of(
                Stream.concat(Stream.of("recompute"), Stream.of(files)).toArray());
        Api.Answer recomputed = api.post("/v1/recompute", body);

        assertThat(check.output().strip())
                .as("%s", files[0])
                .isEqualTo(api.post("/v1/validate", body).raw().asString());
        assertThat(recompute.status()).isEqualTo(recomputed.status() == 200 ? 0 : 2);
        assertThat(recompute.bytes())
                .isEqualTo(recomputed.status() == 200 ? recomputed.raw().asByteArray() : new byte[0]);
    }
}
