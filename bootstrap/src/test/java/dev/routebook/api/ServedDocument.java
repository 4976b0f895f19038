package dev.routebook.api;

import static io.restassured.RestAssured.given;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** An OpenAPI document as a list of the facts that a client relies on. */
record ServedDocument(JsonNode root) {
    static ServedDocument served() {
        return new ServedDocument(
                Api.parse(given().get("/q/openapi?format=json").asByteArray()));
    }

    /** By method and path, such as {@code GET /v1/plans}. */
    Map<String, JsonNode> operations() {
        Map<String, JsonNode> operations = new TreeMap<>();
        root.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) ->
                        operations.put(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
        return operations;
    }

    List<JsonNode> parameters(JsonNode operation) {
        return operation.path("parameters").valueStream().map(this::resolve).toList();
    }

    List<String> facts() {
        List<String> facts = new ArrayList<>();
        operations().forEach((call, operation) -> {
            facts.add(call + " is " + operation.get("operationId") + " in " + operation.get("tags"));
            for (JsonNode parameter : parameters(operation)) {
                String name = call + " " + parameter.get("in") + " " + parameter.get("name");
                facts.add(name + " required " + parameter.path("required").asBoolean());
                describe(name, parameter.get("schema"), facts);
            }
            describeContent(call + " takes", resolve(operation.path("requestBody")), facts);
            operation.get("responses").forEachEntry((status, response) -> {
                facts.add(call + " gives " + status);
                resolve(response)
                        .path("headers")
                        .fieldNames()
                        .forEachRemaining(header -> facts.add(call + " " + status + " " + header));
                describeContent(call + " " + status, resolve(response), facts);
            });
        });
        root.at("/components/schemas").forEachEntry((name, schema) -> describe(name, schema, facts));
        return facts;
    }

    private void describeContent(String subject, JsonNode message, List<String> facts) {
        message.path("content")
                .forEachEntry((type, content) -> describe(subject + " " + type, content.get("schema"), facts));
    }

    private void describe(String subject, JsonNode schema, List<String> facts) {
        for (String keyword :
                List.of("$ref", "type", "format", "pattern", "default", "minimum", "maximum", "maxItems", "anyOf")) {
            if (schema.has(keyword)) {
                facts.add(subject + " " + keyword + " " + schema.get(keyword));
            }
        }
        schema.path("enum").forEach(value -> facts.add(subject + " may be " + value));
        schema.path("required").forEach(field -> facts.add(subject + " requires " + field));
        schema.path("allOf").forEach(part -> describe(subject, resolve(part), facts));
        schema.path("oneOf").forEach(choice -> describe(subject, choice, facts));
        schema.path("properties").forEachEntry((field, type) -> {
            facts.add(subject + " has " + field);
            describe(subject + "." + field, type, facts);
        });
        for (String inner : List.of("items", "additionalProperties")) {
            if (schema.has(inner)) {
                facts.add(subject + " has " + inner);
                describe(subject + " " + inner, schema.get(inner), facts);
            }
        }
    }

    JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? root.at(node.get("$ref").asText().substring(1)) : node;
    }
}
