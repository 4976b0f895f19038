package dev.routebook.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A route as a plain reading of its file gives it, with none of Routebook's code. */
record ScannedRoute(String id, String planId, List<String> tags, JsonNode json, Set<String> findings) {
    boolean used() {
        return !json.path("transitions").isEmpty();
    }

    String vehicle() {
        return json.path("vehicleLabel").asText();
    }

    Instant start() {
        return time(json.get("vehicleStartTime"));
    }

    Instant end() {
        return time(json.get("vehicleEndTime"));
    }

    boolean overlaps(String from, String to) {
        return used() && !end().isBefore(Instant.parse(from)) && start().isBefore(Instant.parse(to));
    }

    List<String> labels() {
        return Api.texts(json.path("visits"), "shipmentLabel");
    }

    Stream<JsonNode> transitions() {
        return json.path("transitions").valueStream();
    }

    static long seconds(JsonNode duration) {
        return duration.isTextual()
                ? Long.parseLong(duration.asText().replace("s", ""))
                : duration.path("seconds").asLong();
    }

    static Instant time(JsonNode time) {
        return time.isTextual()
                ? Instant.parse(time.asText())
                : Instant.ofEpochSecond(time.path("seconds").asLong());
    }
}
