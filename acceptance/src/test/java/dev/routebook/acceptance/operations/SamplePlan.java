package dev.routebook.acceptance.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.testing.Envelope;
import io.restassured.response.Response;

/** A plan of many routes, so that a fault can strike between two of them. */
final class SamplePlan {
    static final int ROUTES = 30;
    /** Every label starts with this, and it must never show in a log. */
    static final String LABEL_PREFIX = "Confidential-";

    private static final SolvedPlan SOLVED = PlanGenerator.seeded(6)
            .routes(ROUTES)
            .visitsPerRoute(3)
            .labelPrefix(LABEL_PREFIX)
            .generate();

    static final String RESPONSE = new String(JsonWriter.WHOLE.toBytes(SOLVED.plan()), UTF_8);
    static final String REQUEST = RequestJson.of(SOLVED.request());
    static final String WITH_REQUEST = Envelope.of(REQUEST, RESPONSE);

    private SamplePlan() {}

    /** The name is the idempotency key too. */
    static Response post(Service service, String name) {
        return service.api()
                .queryParam("name", name)
                .header("Idempotency-Key", name)
                .contentType("application/json")
                .body(WITH_REQUEST)
                .post("/v1/plans");
    }

    /** Returns the plan's id. */
    static String store(Service service, String name) {
        return post(service, name).then().statusCode(201).extract().path("id");
    }

    /** Gives the plan's first route a second revision, if the entity tag is still current. */
    static Response edit(Service service, String routePath, String entityTag) {
        String route =
                new String(JsonWriter.WHOLE.toBytes(SOLVED.plan().routes().get(0)), UTF_8);
        return service.api()
                .header("If-Match", entityTag)
                .contentType("application/json")
                .body(route.replaceFirst("\\{", "{\"dispatcherNote\":\"Ring twice\","))
                .put(routePath);
    }
}
