package dev.routebook.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.finding.Code;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The OpenAPI document is written by hand. {@link Api} holds each answer to it, and these tests the rest. */
class ContractIT {
    private final Api api = Api.shared();

    @Test
    void eachOperationTakesExactlyTheParametersThatItDocuments() {
        Contract.DOCUMENT
                .get("paths")
                .properties()
                .forEach(path -> path.getValue().properties().forEach(operation -> {
                    List<String> documented = operation
                            .getValue()
                            .path("parameters")
                            .valueStream()
                            .map(Contract::resolve)
                            .filter(parameter -> parameter.get("in").asText().equals("query"))
                            .map(parameter -> parameter.get("name").asText())
                            .toList();
                    String url = path.getKey()
                            .replaceAll("\\{\\w+}", UUID.randomUUID().toString());

                    String detail = api.call(operation.getKey().toUpperCase(Locale.ROOT), url + "?typo=1", null)
                            .refused(400);

                    assertThat(detail.replaceFirst(".*It takes (.*)\\.", "$1").split(", ", -1))
                            .as(path.getKey())
                            .containsExactlyInAnyOrderElementsOf(documented.isEmpty() ? List.of("none") : documented);
                }));
    }

    @Test
    void everyFindingCodeIsDocumented() {
        assertThat(Contract.DOCUMENT.at("/components/schemas/FindingCode/enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(
                        Arrays.stream(Code.values()).map(Code::name).toList());
    }

    @Test
    void theDocumentsExamplesCanBeStored() {
        assertThat(api.post("/v1/plans", Contract.DOCUMENT.at("/components/examples/Plan/value"))
                        .expect(201)
                        .get("findings"))
                .isEmpty();
        assertThat(api.post("/v1/routes", Contract.DOCUMENT.at("/components/examples/Route/value"))
                        .expect(201)
                        .get("findings"))
                .isEmpty();
    }

    @Test
    void theDocumentIsServedWithSwaggerUi() {
        JsonNode served =
                Api.parse(Service.shared().api().get("/q/openapi?format=json").asByteArray());

        assertThat(served.findValuesAsText("operationId"))
                .containsExactlyInAnyOrderElementsOf(Contract.DOCUMENT.findValuesAsText("operationId"));
        assertThat(Service.shared().api().get("/q/swagger-ui/").asString()).contains("/q/openapi");
    }

    @Test
    void whatIsNoIdNamesNothing() {
        assertThat(api.get("/v1/plans/latest").refused(404)).contains("\"latest\"");
        assertThat(api.get("/v1/routes/1-1-1-1-1").refused(404)).contains("There is no route");
    }

    @Test
    void anUnknownPathOrMethodIsAProblemToo() {
        Service.shared().api().get("/v1/vans").then().statusCode(404).contentType("application/problem+json");
        Service.shared().api().patch("/v1/plans").then().statusCode(405).contentType("application/problem+json");
    }
}
