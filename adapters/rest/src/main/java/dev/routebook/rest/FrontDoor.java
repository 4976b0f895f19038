package dev.routebook.rest;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.routebook.rest.problem.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;

/** What happens to a call before it is matched to a resource. */
@Singleton
final class FrontDoor {
    private static final int AFTER_SECURITY = 1;

    private final ObjectMapper json;

    FrontDoor(ObjectMapper json) {
        this.json = json;
    }

    /** A body's content decides how it is read, and the call decides the answer's type. */
    void ignoreMediaTypes(@Observes Filters filters) {
        filters.register(
                call -> {
                    if (call.normalizedPath().startsWith("/v1/")) {
                        call.request()
                                .headers()
                                .remove(HttpHeaders.CONTENT_TYPE)
                                .remove(HttpHeaders.ACCEPT);
                    }
                    call.next();
                },
                AFTER_SECURITY);
    }

    void explainMalformedUrls(@Observes Router router) {
        router.errorHandler(400, this::explainMalformedUrl);
    }

    private void explainMalformedUrl(RoutingContext call) {
        Problem problem = Problem.of(
                400,
                "The URL or the Host header is malformed. In a URL, write % as %25; with curl, use -G --data-urlencode.");
        call.response()
                .setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                .end(json.valueToTree(problem).toString());
    }
}
