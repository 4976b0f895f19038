package dev.routebook.rest.access;

import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/** Decides on every call to the HTTP port, before it is matched to anything, so no route can be forgotten. */
@Singleton
final class Guard implements HttpSecurityPolicy {
    private static final Logger LOG = Logger.getLogger(Guard.class);

    private final AccessSettings settings;

    Guard(AccessSettings settings) {
        this.settings = settings;
    }

    @Override
    public Uni<CheckResult> checkPermission(
            RoutingContext call, Uni<SecurityIdentity> caller, AuthorizationRequestContext blocking) {
        HttpServerRequest request = call.request();
        if (!settings.isGuarded() && Origins.namesForeignHost(request)) {
            return Uni.createFrom().failure(Denied.foreignHost());
        }
        if (!Need.onlyReads(request.method()) && !provesItself(request) && Origins.isCrossOrigin(request)) {
            return Uni.createFrom().failure(Denied.crossOrigin());
        }
        Need need = Need.of(request.method(), call.normalizedPath());
        if (need != Need.LINK
                && need != Need.NOTHING
                && LinkHolder.tokenOf(request).isPresent()) {
            return Uni.createFrom().failure(Denied.beyondLink());
        }
        if (!settings.isGuarded()) {
            return CheckResult.permit();
        }
        // Quarkus would answer a bad token itself, with no body. Denials does it instead.
        call.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        Uni<SecurityIdentity> known = caller.onFailure().transform(Guard::explain);
        return switch (need) {
            case NOTHING, LINK -> CheckResult.permit();
            case SESSION -> known.onItemOrFailure().transform((anyone, orNoOne) -> CheckResult.PERMIT);
            // Denying an unknown caller makes Quarkus start the authorization-code flow.
            case OIDC_SIGN_IN -> known.map(who -> new CheckResult(!who.isAnonymous() || !settings.hasOidcSignIn()));
            case READER -> known.map(who -> require(Role.READER, who, request));
            case WRITER -> known.map(who -> require(Role.WRITER, who, request));
        };
    }

    /** A browser adds cookies to another site's calls, but never a bearer token. */
    private boolean provesItself(HttpServerRequest request) {
        return settings.isGuarded() && request.headers().contains(HttpHeaders.AUTHORIZATION);
    }

    private CheckResult require(Role role, SecurityIdentity caller, HttpServerRequest request) {
        if (caller.isAnonymous()) {
            throw provesItself(request) ? Denied.badCredentials() : Denied.noCredentials();
        }
        if (provesItself(request)
                && caller.getPrincipal() instanceof JsonWebToken token
                && !settings.isMeantForTheApi(token)) {
            throw Denied.badCredentials();
        }
        if (!role.isHeldBy(caller)) {
            throw Denied.lacks(role);
        }
        return CheckResult.PERMIT;
    }

    private static Throwable explain(Throwable failure) {
        if (failure instanceof AuthenticationRedirectException) {
            return failure;
        }
        if (failure instanceof AuthenticationFailedException || failure instanceof AuthenticationCompletionException) {
            return Denied.badCredentials();
        }
        LOG.warnf("A token couldn't be checked: %s", failure.getClass().getName());
        return Denied.issuerAway();
    }
}
