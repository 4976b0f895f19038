package dev.routebook.acceptance.access;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.routebook.testing.Repository;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.function.Supplier;

final class Calls {
    private Calls() {}

    static Response storeExample(RequestSpecification caller) {
        return caller.contentType("application/json")
                .body(Repository.file("examples/day.json").toFile())
                .post("/v1/plans");
    }

    /** Stores the example, and reads back who its first revision says did so. */
    static String recordedActor(Supplier<RequestSpecification> caller) {
        String route =
                storeExample(caller.get()).then().statusCode(201).extract().path("routes[0].id");
        return caller.get().get("/v1/routes/{id}/revisions", route).path("revisions[0].actor");
    }

    static void assertProblem(Response response, int status, String detail) {
        response.then()
                .statusCode(status)
                .contentType("application/problem+json")
                .body("status", equalTo(status))
                .body("detail", containsString(detail));
    }
}
