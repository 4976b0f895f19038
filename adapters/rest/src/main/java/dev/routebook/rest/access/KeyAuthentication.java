package dev.routebook.rest.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

/** Knows a caller by an API key, or by its ticket in a cookie. Any other credential is left to OIDC. */
@Singleton
final class KeyAuthentication implements HttpAuthenticationMechanism {
    static final String COOKIE = "routebook_session";

    private static final String SCHEME = "Bearer ";

    private final AccessSettings settings;
    private final Clock clock;

    KeyAuthentication(AccessSettings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext call, IdentityProviderManager providers) {
        Optional<ApiKey> key = call.request().headers().contains(HttpHeaders.AUTHORIZATION)
                ? keyInHeader(call)
                : Optional.ofNullable(call.request().getCookie(COOKIE))
                        .flatMap(cookie -> settings.keys().byTicket(cookie.getValue(), clock.instant()));
        return Uni.createFrom().optional(key.map(KeyAuthentication::identity));
    }

    /** None: {@link Denials} answers a caller who has no credentials. */
    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext call) {
        return Uni.createFrom().nullItem();
    }

    /** Before OIDC, which would reject a key as a malformed token. */
    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }

    Optional<ApiKey> keyInHeader(RoutingContext call) {
        return Optional.ofNullable(call.request().getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .flatMap(header -> settings.keys()
                        .bySecret(header.substring(SCHEME.length()).strip()));
    }

    private static SecurityIdentity identity(ApiKey key) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(key.name()))
                .addRole(key.role().claim())
                .build();
    }
}
