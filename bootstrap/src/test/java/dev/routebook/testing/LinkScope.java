package dev.routebook.testing;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Tries a link on every call that the served document lists, and on the pages' own. */
public final class LinkScope {

    private LinkScope() {}

    public static String tokenOf(JsonNode link) {
        return URI.create(link.get("url").asText()).getFragment();
    }

    public static Api holderOf(Api api, JsonNode link) {
        return api.with("Authorization", "Bearer " + tokenOf(link));
    }

    /** Each names the link's own route, or its plan. */
    public static Map<String, Integer> statusesOutsideIt(
            Supplier<RequestSpecification> service, JsonNode link, PlanHandle plan) {
        List<String> calls = new ArrayList<>(List.of(
                "GET /ui/plans/{id}",
                "GET /ui/plans/{id}/day",
                "GET /ui/plans/{id}/day/routes",
                "GET /ui/routes/{id}/revisions/1",
                "GET /q/metrics"));
        Api.parse(service.get().get("/q/openapi?format=json").asByteArray())
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(method -> calls.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));
        String own = link.get("url").asText().contains("/track/") ? "/v1/tracking" : "/v1/driver/";
        Map<String, Integer> statuses = new TreeMap<>();
        for (String call : calls) {
            String[] parts = call.split(" ", -1);
            if (!parts[1].startsWith(own)) {
                String path =
                        parts[1].replaceAll("\\{\\w+}", parts[1].contains("/plans/") ? plan.id() : plan.routeId(0));
                statuses.put(
                        call,
                        service.get()
                                .header("Authorization", "Bearer " + tokenOf(link))
                                .request(parts[0], path)
                                .statusCode());
            }
        }
        return statuses;
    }
}
