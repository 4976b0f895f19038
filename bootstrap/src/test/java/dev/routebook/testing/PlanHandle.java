package dev.routebook.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.route.Route;
import java.util.Arrays;

/** A stored plan, and what tests do to it. */
public record PlanHandle(Api api, JsonNode stored) {
    /** Four vans, and "Order 4729", which is skipped at a penalty of 250. It costs 1361.71. */
    public static JsonNode exampleDay() {
        return Api.parse(Api.bytes(Repository.file("examples/day.json")));
    }

    /** Each leg is 10 minutes and 1 km, each stop 5 minutes, and shipment 7 is labelled "S7". */
    public static Route van(int index, int... shipments) {
        RouteBuilder route = RouteBuilder.startingAt("08:00").vehicle(index, "Van " + index);
        Arrays.stream(shipments)
                .forEach(shipment -> route.drive(10, 1).deliver(shipment, 5).labelled("S" + shipment));
        return route.drive(10, 1).end();
    }

    public static PlanHandle store(Api api, String query, Object plan) {
        return new PlanHandle(
                api,
                api.post("/v1/plans" + (query.isEmpty() ? "" : "?" + query), plan)
                        .expect(201));
    }

    public PlanHandle through(Api other) {
        return new PlanHandle(other, stored);
    }

    public String id() {
        return stored.get("id").asText();
    }

    public String path() {
        return "/v1/plans/" + id();
    }

    public String routeId(int position) {
        return stored.at("/routes/" + position + "/id").asText();
    }

    public String routePath(int position) {
        return "/v1/routes/" + routeId(position);
    }

    public JsonNode read() {
        return read("");
    }

    /** @param rest what follows the plan's path */
    public JsonNode read(String rest) {
        return api.read(path() + rest);
    }

    /** Google's message, as it is now. */
    public ObjectNode route(int position) {
        return (ObjectNode) api.read(routePath(position)).get("route");
    }

    public Api.Answer put(int position, Object route) {
        return api.with("If-Match", "*").put(routePath(position), route);
    }

    public Api.Answer empty(int position) {
        return put(
                position,
                RouteBuilder.unused(
                        position,
                        stored.at("/routes/" + position + "/vehicleLabel").asText()));
    }

    public Api.Answer restore(int revision) {
        return api.post(path() + "/restore", "{\"revision\": " + revision + "}");
    }

    /** Each has single quotes in place of double ones. */
    public static String operations(String... operations) {
        return "{\"operations\": [" + String.join(", ", operations).replace('\'', '"') + "]}";
    }

    public Api.Answer edit(String... operations) {
        return api.post(path() + "/edits", operations(operations));
    }

    public Api.Answer suggest(String question) {
        return api.post(path() + "/suggestions", question.replace('\'', '"'));
    }

    /** @param json with single quotes in place of double ones */
    public Api.Answer patch(String json) {
        return api.patch(path(), json.replace('\'', '"'));
    }

    /** A report from the example day. Its further fields have single quotes in place of double ones. */
    public static String report(String kind, String clock, String fields) {
        return "{'kind': '" + kind + "', 'time': '2026-06-02T" + clock + "Z'" + (fields.isEmpty() ? "" : ", " + fields)
                + "}";
    }

    public Api.Answer report(int position, String... reports) {
        return api.post(
                routePath(position) + "/reports",
                "[" + String.join(", ", reports).replace('\'', '"') + "]");
    }

    public JsonNode reports(int position) {
        return api.read(routePath(position) + "/reports").get("reports");
    }

    /** Each row has single quotes in place of double ones. */
    public Api.Answer setDetails(String... rows) {
        return api.put(
                path() + "/details", "{\"details\": [" + String.join(", ", rows).replace('\'', '"') + "]}");
    }

    /** @param query names the stop and the kind */
    public Api.Answer attach(int position, String id, String query, byte[] picture) {
        return api.put(routePath(position) + "/attachments/" + id + "?" + query, picture);
    }

    /** Calls with a new link of that order's. */
    public Api recipient(int shipmentIndex) {
        return LinkScope.holderOf(
                api,
                api.post(path() + "/orders/" + shipmentIndex + "/links", null).expect(201));
    }

    /** Calls with a new link of that route's. */
    public Api driver(int position) {
        return LinkScope.holderOf(
                api, api.post(routePath(position) + "/links", null).expect(201));
    }

    /** As {@link #van}, but with no labels, so that it fits any request. */
    public static Route solved(int index, int... shipments) {
        RouteBuilder route = RouteBuilder.startingAt("08:00").vehicle(index, "");
        Arrays.stream(shipments).forEach(shipment -> route.drive(10, 1).deliver(shipment, 5));
        return route.drive(10, 1).end();
    }
}
