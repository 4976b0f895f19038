package dev.routebook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.formats.json.JsonWriter;

/** A response with its request, as one body. */
public final class Envelope {
    private Envelope() {}

    public static String of(String request, String response) {
        return "{\"request\":" + request + ",\"response\":" + response + "}";
    }

    public static String of(SolvedPlan solved) {
        return of(RequestJson.of(solved.request()), new String(JsonWriter.WHOLE.toBytes(solved.plan()), UTF_8));
    }
}
