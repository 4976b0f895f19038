package dev.routebook.acceptance.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Every operation that the service documents, and the pages' own, with ids in each place that takes one. */
final class EveryCall {
    /** One fleet's. */
    record Ids(String plan, String route, String loneRoute, String link, String report) {
        static Ids ofNothing() {
            return new Ids(Api.unique(), Api.unique(), Api.unique(), Api.unique(), Api.unique());
        }

        List<String> all() {
            return List.of(plan, route, loneRoute, link, report);
        }
    }

    /** It has {@code <plan>} and the like for the ids under test, and {@code <own>} for a plan of the caller's. */
    record Call(String operation, String method, String address, String body) {
        boolean namesAnything() {
            return (address + body).matches("(?s).*<(plan|route|loneRoute)>.*");
        }

        Response send(RequestSpecification caller, Ids ids, String own) {
            UnaryOperator<String> filled = text -> text.replace("<plan>", ids.plan)
                    .replace("<route>", ids.route)
                    .replace("<loneRoute>", ids.loneRoute)
                    .replace("<linkId>", ids.link)
                    .replace("<reportId>", ids.report)
                    .replace("<own>", own);
            return caller.urlEncodingEnabled(false)
                    .header("If-Match", "*")
                    .body(filled.apply(body).getBytes(UTF_8))
                    .request(method, filled.apply(address));
        }
    }

    /** The beginning of a WebP, which happens to be text. */
    static final String PICTURE = "RIFF0000WEBPVP8 Secret";

    private static final Map<String, String> REQUIRED_VALUES =
            Map.of("shipmentLabel", "Secret+4711", "shipmentIndex", "0", "kind", "PHOTO", "for", "recipients");

    private EveryCall() {}

    /** An operation that takes a body is tried with each kind of body, so that one gets past its reader. */
    static List<Call> of(JsonNode document, JsonNode plan) {
        List<String> bodies = List.of(
                plan.toString(),
                plan.get("request").toString(),
                plan.at("/response/routes/0").toString(),
                "{}",
                "{\"revision\": 1}",
                "{\"supersedes\": \"<plan>\"}",
                "{\"fleet\": \"south\"}",
                "{\"shipmentIndex\": 0}",
                "{\"kind\": \"STARTED\"}",
                "{\"details\": [{\"shipmentIndex\": 0}]}",
                "{\"width\": \"3600s\"}",
                PICTURE,
                PlanHandle.operations("{'op': 'cancel', 'shipmentIndex': 0}"));
        List<Call> calls = new ArrayList<>();
        document.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    for (String address : addresses(path, operation.path("parameters"))) {
                        for (String body : operation.has("requestBody") ? bodies : List.of("")) {
                            calls.add(new Call(method + " " + path, method.toUpperCase(Locale.ROOT), address, body));
                        }
                    }
                }));
        calls.add(new Call("patch a plan of one's own", "PATCH", "/v1/plans/<own>", "{\"supersedes\": \"<plan>\"}"));
        calls.add(new Call(
                "carry an order over to a plan of one's own",
                "POST",
                "/v1/plans/<own>/edits",
                PlanHandle.operations("{'op': 'carryOver', 'fromPlanId': '<plan>', 'shipmentIndex': 28}")));
        Stream.of(
                        "/ui/plans/<plan>",
                        "/ui/plans/<plan>/journal?after=1&until=2",
                        "/ui/plans/<plan>/orders/0/journal",
                        "/ui/plans/<plan>/day",
                        "/ui/plans/<plan>/day/routes?route=<route>",
                        "/ui/routes/<route>/revisions/1")
                .forEach(address -> calls.add(new Call("get " + address, "GET", address, "")));
        calls.add(new Call("post preview", "POST", "/ui/plans/<plan>/preview", bodies.get(bodies.size() - 1)));
        Stream.of("cures", "order")
                .forEach(about -> calls.add(
                        new Call("post " + about, "POST", "/ui/plans/<plan>/" + about, "{\"shipmentIndex\": 28}")));
        return calls;
    }

    private static List<String> addresses(String path, JsonNode parameters) {
        List<String> queries = new ArrayList<>(List.of(""));
        StringBuilder required = new StringBuilder();
        for (JsonNode parameter : parameters) {
            String name = parameter.get("name").asText();
            if (!parameter.get("in").asText().equals("query")) {
                continue;
            }
            if (parameter.path("required").asBoolean()) {
                required.append('&').append(name).append('=').append(requireNonNull(REQUIRED_VALUES.get(name), name));
            } else if (parameter.at("/schema/format").asText().equals("uuid")) {
                queries.addAll(List.of("&" + name + "=<plan>", "&" + name + "=<route>"));
            } else if (name.matches("q|stage")) {
                queries.addAll(
                        name.equals("q")
                                ? List.of("&q=secret")
                                : List.of("&stage=PLANNED", "&stage=UNASSIGNED", "&stage=OPEN"));
            } else if (name.matches("fleet|revision|dryRun|force")) {
                queries.add(
                        "&" + name + "=" + (name.equals("fleet") ? "north" : name.equals("revision") ? "1" : "true"));
            }
        }
        return paths(path).stream()
                .flatMap(filled -> queries.stream().map(query -> (filled + required + query).replaceFirst("&", "?")))
                .toList();
    }

    private static List<String> paths(String template) {
        String path = template.replace("{linkId}", "<linkId>")
                .replace("{reportId}", "<reportId>")
                .replace("{attachmentId}", "photo")
                .replace("{shipmentIndex}", "0")
                .replace("{table}", "visits");
        List<String> paths = path.startsWith("/v1/routes/")
                ? List.of(path.replace("{id}", "<route>"), path.replace("{id}", "<loneRoute>"))
                : path.contains("{otherId}")
                        ? List.of(
                                path.replace("{id}", "<plan>").replace("{otherId}", "<own>"),
                                path.replace("{id}", "<own>").replace("{otherId}", "<plan>"))
                        : List.of(path.replace("{id}", "<plan>"));
        assertThat(paths).as("A new kind of id needs a value here").noneMatch(filled -> filled.contains("{"));
        return paths;
    }
}
