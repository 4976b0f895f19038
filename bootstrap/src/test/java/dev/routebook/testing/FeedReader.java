package dev.routebook.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows the feed's cursor. */
public final class FeedReader {

    private final String filter;
    private Api api;
    private String cursor;

    /** Starts at the end. */
    public FeedReader(Api api, String filter) {
        this.api = api;
        this.filter = filter;
        this.cursor = api.read("/v1/events?after=now").get("cursor").asText();
    }

    public String cursor() {
        return cursor;
    }

    public FeedReader from(String earlier) {
        cursor = earlier;
        return this;
    }

    public FeedReader through(Api other) {
        api = other;
        return this;
    }

    /** Everything up to the end, in small pages. */
    public List<JsonNode> catchUp() {
        List<JsonNode> all = new ArrayList<>();
        for (List<JsonNode> page = next("0s"); !page.isEmpty(); page = next("0s")) {
            all.addAll(page);
        }
        return all;
    }

    public List<JsonNode> next(String wait) {
        JsonNode page = api.read(
                "/v1/events?pageSize=7&wait=" + wait + "&after=" + cursor + (filter.isEmpty() ? "" : "&" + filter));
        cursor = page.get("cursor").asText();
        return page.get("events").valueStream().toList();
    }

    /** Each event's type without its prefix, and those fields of its data that it has. */
    public static List<String> told(List<JsonNode> events, String... fields) {
        return events.stream()
                .map(event -> Stream.concat(
                                Stream.of(event.get("type").asText().replace("dev.routebook.", "")),
                                Stream.of(fields)
                                        .map(field -> event.at("/data/" + field).asText())
                                        .filter(text -> !text.isEmpty()))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
