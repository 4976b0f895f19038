package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Postgres;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.Sample;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RestartIT {
    @Test
    void theCorpusSurvivesARestartOnTheEmbeddedDatabase() throws IOException {
        List<Sample> samples = Sample.all().stream().filter(Sample::isValid).toList();
        try (Service service =
                Service.launch().embeddedDatabase(Postgres.dataDirectory()).start()) {
            Map<String, String> answers = new LinkedHashMap<>();
            for (Sample sample : samples) {
                Response stored =
                        service.api().body(Api.bytes(sample.response())).post("/v1/plans");
                String response = stored.header("Location") + "/response";
                answers.put(stored.header("Location"), stored.asString());
                answers.put(
                        response,
                        service.api()
                                .get(response)
                                .then()
                                .statusCode(200)
                                .extract()
                                .asString());
            }

            service.restart();

            assertThat(new Api(service::api).readAll("/v1/plans?pageSize=5", "plans"))
                    .hasSameSizeAs(samples);
            answers.forEach((path, answer) ->
                    assertThat(service.api().get(path).asString()).as(path).isEqualTo(answer));
        }
    }

    @Test
    void theDemoIsStoredOnceAndHasADayUnderWay() {
        try (Service service = Service.launch().env("ROUTEBOOK_DEMO", "true").start()) {
            service.restart();

            Api api = new Api(service::api);
            JsonNode live = api.read("/v1/plans?tag=demo-live").get("plans");
            assertThat(live).hasSize(1);
            assertThat(api.read("/v1/plans/" + live.at("/0/id").asText() + "/progress")
                            .at("/routes/0/stopsAtRisk"))
                    .isNotEmpty();
            assertThat(api.read("/v1/plans?tag=demo").get("plans"))
                    .singleElement()
                    .satisfies(demo -> {
                        assertThat(demo.get("hasRequest").asBoolean()).isTrue();
                        assertThat(demo.get("findingCounts")).hasToString("{\"violations\":0,\"warnings\":0}");
                    });
        }
    }
}
