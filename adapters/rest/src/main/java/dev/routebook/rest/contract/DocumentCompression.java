package dev.routebook.rest.contract;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Quarkus marks the OpenAPI document as not to be compressed, whatever its media type. */
@Singleton
final class DocumentCompression {
    void register(@Observes Filters filters) {
        filters.register(
                call -> {
                    if (call.request().path().startsWith("/q/openapi")) {
                        call.addHeadersEndHandler(
                                ending -> call.response().headers().remove(HttpHeaders.CONTENT_ENCODING));
                    }
                    call.next();
                },
                0);
    }
}
