package dev.routebook.rest.access;

import dev.routebook.application.progress.Link;
import dev.routebook.application.progress.Links;
import dev.routebook.application.progress.Reporter;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Knows the current call's driver by the token of a link. The {@link Guard} keeps such a token from every other call. */
@Singleton
public final class LinkHolder {

    private static final String SCHEME = "Bearer ";

    private final Links links;
    private final HttpServerRequest request;

    LinkHolder(Links links, HttpServerRequest request) {
        this.links = links;
        this.request = request;
    }

    public Reporter require() {
        return tokenOf(request).flatMap(links::recognise).map(Link::holder).orElseThrow(Denied::badLink);
    }

    static Optional<String> tokenOf(HttpServerRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(header -> header.substring(SCHEME.length()).strip())
                .filter(token -> token.startsWith(Link.TOKEN_PREFIX));
    }
}
