package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.maps.routeoptimization.v1.OptimizeToursResponse;
import com.google.protobuf.util.JsonFormat;
import dev.routebook.acceptance.harness.Service;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads a whole store back through the API. */
final class StoreAudit {
    private static final ObjectMapper JSON = new ObjectMapper();

    private StoreAudit() {}

    /** The store holds these copies of {@link SamplePlan}, each once and whole, and no part of any other. */
    static void assertHoldsExactly(Service service, Map<String, String> idsByName) throws IOException {
        assertThat(list(service, "plans"))
                .map(plan -> Map.entry(
                        plan.required("name").asText(), plan.required("id").asText()))
                .containsExactlyInAnyOrderElementsOf(idsByName.entrySet());
        assertThat(list(service, "routes")).hasSize(idsByName.size() * SamplePlan.ROUTES);

        OptimizeToursResponse response = parse(SamplePlan.RESPONSE);
        JsonNode request = JSON.readTree(SamplePlan.REQUEST);
        for (String id : idsByName.values()) {
            assertThat(parse(get(service, "/v1/plans/" + id + "/response"))).isEqualTo(response);
            assertThat(JSON.readTree(get(service, "/v1/plans/" + id + "/request")))
                    .isEqualTo(request);
        }
    }

    private static List<JsonNode> list(Service service, String kind) throws IOException {
        List<JsonNode> all = new ArrayList<>();
        String token = "";
        do {
            JsonNode page = JSON.readTree(
                    get(service, "/v1/" + kind + "?pageSize=1000" + (token.isEmpty() ? "" : "&pageToken=" + token)));
            page.path(kind).forEach(all::add);
            token = page.path("nextPageToken").asText("");
        } while (!token.isEmpty());
        return all;
    }

    private static String get(Service service, String path) {
        return service.api().get(path).then().statusCode(200).extract().asString();
    }

    private static OptimizeToursResponse parse(String json) throws IOException {
        OptimizeToursResponse.Builder response = OptimizeToursResponse.newBuilder();
        JsonFormat.parser().merge(json, response);
        return response.build();
    }
}
