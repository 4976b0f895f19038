package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.maps.routeoptimization.v1.OptimizeToursResponse;
import com.google.protobuf.util.JsonFormat;
import dev.routebook.testing.Api;
import dev.routebook.testing.Repository;
import dev.routebook.testing.Sample;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Real solver answers, through the running service. */
@QuarkusTest
class CorpusTest {
    private final Api api = Api.underTest();

    @Test
    void eachResponseGivesItsFindingsAndTheValidOnesComeBackWhole() throws IOException {
        List<Sample> samples = Sample.all();
        for (Sample sample : samples) {
            JsonNode answer = api.post("/v1/plans", sample.response()).expect(sample.isValid() ? 201 : 422);
            assertThat(Set.copyOf(Api.texts(answer.get("findings"), "code")))
                    .as(sample.name())
                    .isEqualTo(sample.findings());
            if (sample.isValid()) {
                String path = "/v1/plans/" + answer.get("id").asText();
                JsonNode plan = api.read(path);
                assertThat(plan).as(sample.name()).isEqualTo(answer);
                assertThat(plan.get("routes")).hasSize(sample.routes());
                assertThat(plan.get("routes")
                                .valueStream()
                                .mapToInt(route -> route.get("visitCount").asInt())
                                .sum())
                        .isEqualTo(sample.visits());
                assertSameResponse(sample, api.read(path + "/response"));
            }
        }
    }

    @Test
    void eachRequestAddsItsViolationsAndComesBackWhole() throws IOException {
        for (Sample sample : Sample.all().stream().filter(Sample::hasRequest).toList()) {
            JsonNode plan = api.post("/v1/plans", sample.pair()).expect(201);
            String path = "/v1/plans/" + plan.get("id").asText();

            Set<String> added = plan.get("findings")
                    .valueStream()
                    .filter(finding -> finding.get("severity").asText().equals("VIOLATION"))
                    .map(finding -> finding.get("code").asText())
                    .filter(code -> !sample.findings().contains(code))
                    .collect(Collectors.toSet());
            assertThat(added).as(sample.name()).isEqualTo(sample.violations());
            assertThat(api.read(path + "/request")).isEqualTo(Api.parse(Api.bytes(sample.request())));
            JsonFormat.parser()
                    .merge(api.get(path + "/export?format=json").raw().asString(), OptimizeToursResponse.newBuilder());
            JsonNode again = api.post(
                            "/v1/plans",
                            api.get(path + "/export?format=zip").raw().asByteArray())
                    .expect(201);
            assertThat(again.get("metrics")).isEqualTo(plan.get("metrics"));
            assertThat(again.get("findings")).isEqualTo(plan.get("findings"));
        }
    }

    @Test
    void everyDialectIsStoredAsTheCanonicalPlan() throws IOException {
        JsonNode canonical = responseOf(Repository.sample("dialects/canonical.json"));
        try (Stream<Path> files = Files.list(Repository.sample("dialects"))) {
            assertThat(files.filter(file -> !file.endsWith("request.txtpb")))
                    .hasSizeGreaterThan(5)
                    .allSatisfy(file -> assertThat(responseOf(file)).isEqualTo(canonical));
        }
    }

    @Test
    void recomputeRepairsMissingWaitsButNotMissingTransitions() {
        for (String name : List.of("edited-global", "edited-local")) {
            JsonNode plan = api.post("/v1/plans?recompute=true", Repository.sample("corpus/" + name + ".response.json"))
                    .expect(201);
            assertThat(plan.get("findings")).isEmpty();
        }
        api.post("/v1/plans?recompute=true", Repository.sample("corpus/visits-only.response.json"))
                .expect(422);
    }

    @Test
    void anEmptyReportMakesAFlaggedRouteOneThatCanBeDriven() {
        String plan = api.post("/v1/plans", Repository.sample("corpus/small-traffic.response.json"))
                .expect(201)
                .get("id")
                .asText();
        List<String> flagged = Api.texts(
                api.read("/v1/routes?finding=TRAFFIC_SHORTFALL&planId=" + plan).get("routes"), "id");

        assertThat(flagged).isNotEmpty().allSatisfy(id -> {
            JsonNode route = api.post("/v1/routes/" + id + "/reschedule", "{}").expect(200);
            assertThat(route.get("findings")).isEmpty();
            assertThat(route.get("route").has("hasTrafficInfeasibilities")).isFalse();
            assertThat(route.get("route").has("travelSteps")).isFalse();
        });
        assertThat(api.read("/v1/plans/" + plan).get("findings")).isEmpty();
    }

    private JsonNode responseOf(Path file) {
        return api.read(
                "/v1/plans/" + api.post("/v1/plans", file).expect(201).get("id").asText() + "/response");
    }

    private static void assertSameResponse(Sample sample, JsonNode served) throws IOException {
        JsonNode sent = Api.parse(Api.bytes(sample.response()));
        if (!sample.name().endsWith("-node")) {
            assertThat(googlesReading(served)).as(sample.name()).isEqualTo(googlesReading(sent));
        }
        for (String unknownToGoogle :
                List.of("travelSteps", "arrivalLoads", "endLoads", "performedMandatoryShipmentCount")) {
            assertThat(served.findValues(unknownToGoogle))
                    .as(sample.name())
                    .isEqualTo(sent.findValues(unknownToGoogle));
        }
    }

    private static OptimizeToursResponse googlesReading(JsonNode json) throws IOException {
        OptimizeToursResponse.Builder response = OptimizeToursResponse.newBuilder();
        JsonFormat.parser().ignoringUnknownFields().merge(json.toString(), response);
        return response.build();
    }
}
