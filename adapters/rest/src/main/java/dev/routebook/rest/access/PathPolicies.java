package dev.routebook.rest.access;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.StoreUnavailable;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy.CheckResult;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.quarkus.vertx.http.security.HttpSecurity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/** Says which paths are open. Every other needs a known caller, and then the permission that its operation names. */
@Singleton
final class PathPolicies {
    private static final Logger LOG = Logger.getLogger(PathPolicies.class);

    private final AccessSettings settings;

    PathPolicies(AccessSettings settings) {
        this.settings = settings;
    }

    void declare(@Observes HttpSecurity http) {
        // These hold no data.
        http.path(
                        Sessions.SIGN_IN_PAGE,
                        "/assets/*",
                        "/drive/*",
                        "/track/*",
                        "/webjars/*",
                        "/q/health/*",
                        "/q/swagger-ui/*",
                        "/q/openapi",
                        "/q/openapi.json",
                        "/q/openapi.yaml",
                        "/q/openapi.yml")
                .permit();
        http.path(Sessions.PATH)
                .policy((call, who, blocking) ->
                        explained(call, who).onItemOrFailure().transform((anyone, orNoOne) -> CheckResult.PERMIT));
        // Denying an unknown caller makes Quarkus start the authorization-code flow.
        http.path(Sessions.OIDC_PATH)
                .policy((call, who, blocking) -> explained(call, who)
                        .map(it -> new CheckResult(!it.isAnonymous() || !settings.hasOidcSignIn())));
        // Quarkus's own paths have no operation that could name a permission.
        http.path("/q/*").policy((call, who, blocking) -> known(call, who).map(PathPolicies::forMeters));
        http.path("/*").policy((call, who, blocking) -> known(call, who).replaceWith(CheckResult.PERMIT));
    }

    private Uni<Caller> known(RoutingContext call, Uni<SecurityIdentity> identity) {
        boolean sendsToken = call.request().headers().contains(HttpHeaders.AUTHORIZATION);
        return explained(call, identity).map(who -> {
            if (who.isAnonymous()) {
                throw sendsToken ? Denied.badCredentials() : Denied.noCredentials();
            }
            if (sendsToken && who.getPrincipal() instanceof JsonWebToken token && !settings.isMeantForTheApi(token)) {
                throw Denied.badCredentials();
            }
            return Identities.callerOf(who);
        });
    }

    private static CheckResult forMeters(Caller caller) {
        if (!caller.readable().isAll()) {
            throw Denied.lacks("observe", caller);
        }
        return CheckResult.PERMIT;
    }

    private static Uni<SecurityIdentity> explained(RoutingContext call, Uni<SecurityIdentity> identity) {
        // Quarkus would answer a bad token itself, with no body. Denials does it instead.
        call.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        return identity.onFailure().transform(PathPolicies::explain);
    }

    private static Throwable explain(Throwable failure) {
        if (failure instanceof AuthenticationRedirectException || failure instanceof Denied) {
            return failure;
        }
        if (failure instanceof AuthenticationFailedException || failure instanceof AuthenticationCompletionException) {
            return Denied.badCredentials();
        }
        if (failure instanceof StoreUnavailable away) {
            return Denied.databaseAway(away);
        }
        LOG.warnf("A token couldn't be checked: %s", failure.getClass().getName());
        return Denied.issuerAway();
    }
}
