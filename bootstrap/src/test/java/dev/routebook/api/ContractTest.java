package dev.routebook.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.atlassian.oai.validator.restassured.OpenApiValidationFilter.OpenApiValidationException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.routebook.domain.finding.Code;
import dev.routebook.testing.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.builder.ResponseBuilder;
import io.restassured.specification.RequestSpecification;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Api} holds each answer to the OpenAPI document, and these tests the rest. */
@QuarkusTest
class ContractTest {
    private final Api api = Api.underTest();

    @Test
    void theDocumentStillSaysAllThatTheReleasedOneSaid() throws IOException {
        ServedDocument released =
                new ServedDocument(new YAMLMapper().readTree(getClass().getResource("/released/openapi-57ca8ff.yaml")));
        ServedDocument served = ServedDocument.served();

        List<String> lost = new ArrayList<>(released.facts());
        assertThat(lost).hasSizeGreaterThan(1_000);
        lost.removeAll(served.facts());
        assertThat(lost).isEmpty();
        // A generated client takes parameters by position.
        released.operations()
                .forEach((call, operation) -> assertThat(
                                Api.texts(served.parameters(served.operations().get(call)), "name"))
                        .as(call)
                        .filteredOn(Api.texts(released.parameters(operation), "name")::contains)
                        .isEqualTo(Api.texts(released.parameters(operation), "name")));
    }

    @Test
    void theDocumentHasExactlyTheOperationsOfTheResources() {
        List<String> declared = new ArrayList<>();
        for (JavaClass resource : new ClassFileImporter().importPackages("dev.routebook.rest")) {
            for (JavaMethod method : resource.getMethods()) {
                method.getAnnotations().stream()
                        .flatMap(mark -> mark.getRawType().tryGetAnnotationOfType(HttpMethod.class).stream())
                        .forEach(verb -> declared.add(verb.value() + " "
                                + resource.getAnnotationOfType(Path.class).value()
                                + method.tryGetAnnotationOfType(Path.class)
                                        .map(path -> "/" + path.value())
                                        .orElse("")));
            }
        }

        assertThat(ServedDocument.served().operations().keySet())
                .hasSizeGreaterThan(20)
                .containsExactlyInAnyOrderElementsOf(declared);
    }

    @Test
    void eachOperationTakesExactlyTheParametersThatItDocuments() {
        ServedDocument served = ServedDocument.served();
        served.operations().forEach((call, operation) -> {
            List<String> documented = served.parameters(operation).stream()
                    .filter(parameter -> parameter.get("in").asText().equals("query"))
                    .map(parameter -> parameter.get("name").asText())
                    .toList();
            String[] words =
                    call.replaceAll("\\{\\w+}", UUID.randomUUID().toString()).split(" ", -1);

            String detail = api.call(words[0], words[1] + "?typo=1", null).refused(400);

            assertThat(detail.replaceFirst(".*It takes (.*)\\.", "$1").split(", ", -1))
                    .as(call)
                    .containsExactlyElementsOf(documented.isEmpty() ? List.of("none") : documented);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | {}                              | required
            200 | {"groups": [], "surprise": 1}   | surprise
            200 | {"groups": "none"}              | array
            409 | {}                              | isn't listed
            """)
    void anAnswerOutsideTheContractFailsItsTest(int status, String body, String complaint) {
        RequestSpecification tampered = api.request()
                .filter((request, response, rest) -> new ResponseBuilder()
                        .clone(rest.next(request, response))
                        .setStatusCode(status)
                        .setBody(body)
                        .build());

        assertThatThrownBy(() -> tampered.get("/v1/stats"))
                .isInstanceOf(OpenApiValidationException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void everyFindingCodeIsDocumented() {
        assertThat(ServedDocument.served().root().at("/components/schemas/FindingCode/enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(
                        Arrays.stream(Code.values()).map(Code::name).toList());
    }

    @Test
    void theDocumentsExamplesCanBeStored() {
        JsonNode examples = ServedDocument.served().root().at("/components/examples");

        assertThat(api.post("/v1/plans", examples.at("/Plan/value")).expect(201).get("findings"))
                .isEmpty();
        assertThat(api.post("/v1/routes", examples.at("/Route/value"))
                        .expect(201)
                        .get("findings"))
                .isEmpty();
    }

    @Test
    void theDocumentIsServedWithSwaggerUi() {
        assertThat(given().get("/q/swagger-ui/").asString()).contains("/q/openapi");
    }
}
