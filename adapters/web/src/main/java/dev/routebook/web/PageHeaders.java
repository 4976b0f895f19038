package dev.routebook.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;

/** Confines the pages to the service's own files, and the map to its tile server. */
@Singleton
final class PageHeaders {
    private static final int AFTER_SECURITY = 2;

    private final String policy;

    PageHeaders(MapSettings map) throws IOException {
        // Leaflet cancels a tile by giving it a data: URL.
        String tiles = map.tiles().map(server -> " data: " + server.source()).orElse("");
        this.policy = "default-src 'none'; script-src 'self' " + Assets.hash(Assets.importMap())
                + "; style-src 'self'; connect-src 'self'; img-src 'self' blob:" + tiles
                + "; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    }

    void install(@Observes Filters filters) {
        filters.register(
                call -> {
                    String path = call.normalizedPath();
                    if (!path.startsWith("/v1/") && !path.startsWith("/q/")) {
                        call.response()
                                .putHeader("Content-Security-Policy", policy)
                                // OpenStreetMap requires a Referer. This sends the origin, and no plan's id.
                                .putHeader(
                                        "Referrer-Policy",
                                        path.startsWith("/drive") || path.startsWith("/track")
                                                ? "no-referrer"
                                                : "strict-origin-when-cross-origin")
                                // Modules import each other by plain names, so none may outlive an upgrade.
                                .putHeader("Cache-Control", path.startsWith("/ui/") ? "no-store" : "no-cache");
                    }
                    call.next();
                },
                AFTER_SECURITY);
    }
}
