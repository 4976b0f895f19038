package dev.routebook.rest.access;

import dev.routebook.application.day.FindLinks;
import dev.routebook.application.model.day.LinkToken;
import dev.routebook.application.tracking.FindTrackingLinks;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.inject.Singleton;

/** Knows a driver or a recipient by the token of a link. */
@Singleton
final class LinkAuthentication implements HttpAuthenticationMechanism {
    private final FindLinks links;
    private final BlockingSecurityExecutor blocking;
    private final FindTrackingLinks trackingLinks;

    LinkAuthentication(FindLinks links, BlockingSecurityExecutor blocking, FindTrackingLinks trackingLinks) {
        this.trackingLinks = trackingLinks;
        this.links = links;
        this.blocking = blocking;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext call, IdentityProviderManager providers) {
        return KeyAuthentication.bearerOf(call)
                .filter(token -> token.startsWith(LinkToken.OF_DRIVER) || token.startsWith(LinkToken.OF_RECIPIENT))
                .map(token -> blocking.executeBlocking(() -> holderOf(new LinkToken(token))))
                .orElseGet(Uni.createFrom()::nullItem);
    }

    /** None: {@link Denials} answers a caller who has no credentials. */
    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext call) {
        return Uni.createFrom().nullItem();
    }

    /** First, so that a link opens no more on a service without keys. */
    @Override
    public int getPriority() {
        return 3 * DEFAULT_PRIORITY;
    }

    @ActivateRequestContext
    SecurityIdentity holderOf(LinkToken token) {
        return Identities.of(
                token.text().startsWith(LinkToken.OF_DRIVER)
                        ? links.holderOf(token).orElseThrow(Denied::badLink)
                        : trackingLinks.holderOf(token).orElseThrow(Denied::badTrackingLink));
    }
}
