package dev.routebook.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.atlassian.oai.validator.restassured.OpenApiValidationFilter.OpenApiValidationException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.google.maps.routeoptimization.v1.Shipment;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.routebook.domain.finding.Code;
import dev.routebook.testing.Api;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.PlanHandle;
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
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Api} holds each answer to the OpenAPI document, and these tests the rest. */
@QuarkusTest
class ContractTest {
    /** Releases gave 0, or a stale figure, where these are now absent. */
    private static final List<String> COSTS_THAT_MAY_BE_UNKNOWN = List.of(
            "CostChange requires \"before\"",
            "CostChange requires \"after\"",
            "CostChange requires \"change\"",
            "Group requires \"totalCost\"",
            "PlanOutcome requires \"totalCost\"",
            "PlanRevision requires \"totalCost\"",
            "Revision requires \"routeTotalCost\"",
            "RouteSummary requires \"routeTotalCost\"",
            "Suggestion requires \"costChange\"",
            "Suggestion requires \"sunkCost\"");

    /** These stood for what a later release had stored. No answer has them while one release has its database to itself. */
    private static final Pattern ONLY_BETWEEN_RELEASES = Pattern.compile(".* may be \"OTHER(_VIOLATION|_WARNING)?\"");
    /** Google's Node.js client has these, and its Java library doesn't yet. */
    private static final List<String> NEWER_THAN_THE_DESCRIPTORS = List.of("avoidUTurns", "vehicleStopover");

    private final Api api = Api.underTest();

    @ParameterizedTest
    @ValueSource(strings = {"57ca8ff", "fd131ea"})
    void theDocumentStillSaysAllThatAReleasedOneSaid(String release) throws IOException {
        ServedDocument released = new ServedDocument(
                new YAMLMapper().readTree(getClass().getResource("/released/openapi-" + release + ".yaml")));
        ServedDocument served = ServedDocument.served();

        List<String> lost = new ArrayList<>(released.facts());
        assertThat(lost).hasSizeGreaterThan(1_000);
        lost.removeAll(served.facts());
        // Without one, days now go by each plan's own zone, which is UTC for all that was stored before.
        lost.removeIf(fact -> fact.endsWith("\"timeZone\" default \"UTC\""));
        // A call that gives it still works.
        lost.remove("GET /v1/orders \"query\" \"q\" required true");
        // It takes every time that it took, and a date besides.
        lost.removeIf(fact -> fact.endsWith("\"timeOrigin\" format \"date-time\""));
        // It takes each of those, and lists of them.
        lost.removeIf(fact -> fact.startsWith("GET /v1/stats \"query\" \"groupBy\" may be"));
        // A BatchedReport is one under another name.
        lost.removeIf(fact ->
                fact.endsWith("reports takes application/json items $ref \"#/components/schemas/DriverReport\""));
        // It is still Google's, unless format asks for VROOM's.
        lost.removeIf(fact -> fact.startsWith("Replan.request $ref"));
        lost.removeIf(ONLY_BETWEEN_RELEASES.asMatchPredicate());
        assertThat(lost).isSubsetOf(COSTS_THAT_MAY_BE_UNKNOWN);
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
        String route = PlanHandle.store(api, "", PlanHandle.exampleDay()).routePath(0);
        Api driver = api.with(
                "Authorization",
                "Bearer " + LinkScope.tokenOf(api.post(route + "/links", null).expect(201)));
        Api recipient = PlanHandle.store(api, "", PlanHandle.exampleDay()).recipient(0);
        ServedDocument served = ServedDocument.served();
        served.operations().forEach((call, operation) -> {
            List<String> documented = served.parameters(operation).stream()
                    .filter(parameter -> parameter.get("in").asText().equals("query"))
                    .map(parameter -> parameter.get("name").asText())
                    .toList();
            String[] words =
                    call.replaceAll("\\{\\w+}", UUID.randomUUID().toString()).split(" ", -1);

            Api caller =
                    words[1].startsWith("/v1/driver/") ? driver : words[1].startsWith("/v1/tracking") ? recipient : api;
            String detail = caller.call(words[0], words[1] + "?typo=1", null).refused(400);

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
    void aShipmentHasEachOfGooglesFieldsWithItsType() {
        ServedDocument served = ServedDocument.served();

        assertDescribes(served, served.root().at("/components/schemas/Shipment"), Shipment.getDescriptor());
    }

    private static void assertDescribes(ServedDocument served, JsonNode schema, Descriptor message) {
        assertThat(schema.path("properties").fieldNames())
                .toIterable()
                .as(message.getName())
                .filteredOn(name -> !NEWER_THAN_THE_DESCRIPTORS.contains(name))
                .containsExactlyInAnyOrderElementsOf(message.getFields().stream()
                        .map(FieldDescriptor::getJsonName)
                        .toList());
        for (FieldDescriptor field : message.getFields()) {
            JsonNode whole = served.resolve(schema.get("properties").get(field.getJsonName()));
            JsonNode value = field.isRepeated()
                    ? served.resolve(whole.path(field.isMapField() ? "additionalProperties" : "items"))
                    : whole;
            FieldDescriptor held = field.isMapField() ? field.getMessageType().findFieldByName("value") : field;
            String type = jsonTypeOf(held);
            assertThat(value.path("type").asText()).as(field.getFullName()).isEqualTo(type);
            if (type.equals("object")) {
                assertDescribes(served, value, held.getMessageType());
            }
        }
    }

    private static String jsonTypeOf(FieldDescriptor field) {
        return switch (field.getJavaType()) {
            case BOOLEAN -> "boolean";
            case INT -> "integer";
            case FLOAT, DOUBLE -> "number";
            case MESSAGE -> field.getMessageType().getName().matches("Duration|Timestamp") ? "string" : "object";
            default -> "string";
        };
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
