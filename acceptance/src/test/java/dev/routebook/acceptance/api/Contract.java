package dev.routebook.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.routebook.acceptance.harness.Repository;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Holds answers to the OpenAPI document: a documented status, every required field, and no field that it lacks. */
final class Contract {
    static final JsonNode DOCUMENT = read(Repository.file("adapters/rest/src/main/resources/META-INF/openapi.yaml"));

    private Contract() {}

    static void check(String method, String path, int status, String mediaType, JsonNode body) {
        JsonNode responses = DOCUMENT.path("paths").properties().stream()
                .filter(entry -> path.matches(entry.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .map(entry ->
                        entry.getValue().path(method.toLowerCase(Locale.ROOT)).path("responses"))
                .findFirst()
                .orElseThrow();
        boolean isGeneral = Set.of(401, 403, 408, 503).contains(status);
        JsonNode response = resolve(responses.path(isGeneral ? "default" : Integer.toString(status)));
        assertThat(response.isObject())
                .as("%s %s documents the status %s of %s", method, path, status, body)
                .isTrue();
        if (!body.isMissingNode()) {
            JsonNode schema = response.path("content").path(mediaType).path("schema");
            assertThat(schema.isObject())
                    .as("%s %s documents %s", method, path, mediaType)
                    .isTrue();
            if (!schema.has("anyOf") && !schema.has("format")) {
                check(schema, body, "");
            }
        }
    }

    static JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? DOCUMENT.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static void check(JsonNode reference, JsonNode value, String at) {
        JsonNode schema = flattened(reference);
        boolean fits =
                switch (schema.path("type").asText()) {
                    case "object" -> value.isObject();
                    case "array" -> value.isArray();
                    case "string" ->
                        value.isTextual()
                                && value.asText().matches(schema.path("pattern").asText("(?s).*"));
                    case "integer" -> value.isIntegralNumber();
                    case "number" -> value.isNumber();
                    case "boolean" -> value.isBoolean();
                    default -> true;
                };
        if (!fits || (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals))) {
            throw new AssertionError(at + " is " + value + ", which doesn't fit " + schema);
        }
        if (schema.has("items")) {
            value.forEach(element -> check(schema.get("items"), element, at + "/*"));
        } else if (schema.path("type").asText().equals("object")) {
            schema.path("required")
                    .forEach(name -> assertThat(value.has(name.asText()))
                            .as("%s has %s", at, name)
                            .isTrue());
            for (Map.Entry<String, JsonNode> field : value.properties()) {
                JsonNode declared = schema.path("properties").has(field.getKey())
                        ? schema.get("properties").get(field.getKey())
                        : schema.get("additionalProperties");
                if (declared == null) {
                    throw new AssertionError(at + "/" + field.getKey() + " isn't documented");
                }
                check(declared, field.getValue(), at + "/" + field.getKey());
            }
        }
    }

    private static JsonNode flattened(JsonNode reference) {
        JsonNode schema = resolve(reference);
        if (!schema.has("allOf")) {
            return schema;
        }
        ObjectNode merged = Api.JSON.createObjectNode().put("type", "object");
        for (JsonNode part : schema.get("allOf")) {
            merged.withObjectProperty("properties")
                    .setAll((ObjectNode) flattened(part).get("properties"));
            flattened(part).path("required").forEach(merged.withArrayProperty("required")::add);
        }
        return merged;
    }

    private static JsonNode read(Path file) {
        try {
            return new YAMLMapper().readTree(file.toFile());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
