package dev.routebook.application.progress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.Routes;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes, recognises and revokes drivers' links. A token is shown once, and never stored. */
public final class Links {

    private static final int MOST_PER_ROUTE = 100;
    private static final int TOKEN_BYTES = 24;
    private static final Duration AFTER_THE_ROUTE = Duration.ofDays(1);
    private static final Duration LONGEST_LIFE = Duration.ofDays(30);

    private final LinkStore store;
    private final Routes routes;
    private final Clock clock;
    private final Telemetry telemetry;
    private final SecureRandom random = new SecureRandom();

    public record Issued(Link link, String token) {}

    public Links(LinkStore store, Routes routes, Clock clock, Telemetry telemetry) {
        this.store = store;
        this.routes = routes;
        this.clock = clock;
        this.telemetry = telemetry;
    }

    /** @param expireTime by default a day after the route's end, or after now if that is later */
    public Issued issue(UUID routeId, @Nullable Instant expireTime, String actor) {
        return telemetry.time(UseCase.LINK, () -> {
            Instant now = clock.instant();
            Instant latest = now.plus(LONGEST_LIFE);
            if (expireTime != null && (!expireTime.isAfter(now) || expireTime.isAfter(latest))) {
                throw Refusal.invalid("expireTime must lie within the next 30 days.");
            }
            Route route = routes.get(routeId, null).route().read();
            Instant usual = Spans.max(now, route.isUsed() ? route.end() : now).plus(AFTER_THE_ROUTE);
            if (store.of(routeId, now).size() >= MOST_PER_ROUTE) {
                throw Refusal.conflict(
                        Refusal.Clash.TOO_MANY_LINKS,
                        "A route has at most " + MOST_PER_ROUTE + " links. Revoke one first.");
            }
            byte[] secret = new byte[TOKEN_BYTES];
            random.nextBytes(secret);
            String token =
                    Link.TOKEN_PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
            Instant expiry =
                    requireNonNullElse(expireTime, Spans.min(usual, latest)).truncatedTo(ChronoUnit.MILLIS);
            return new Issued(
                    store.add(routeId, digest(token), expiry, actor)
                            .orElseThrow(() -> Refusal.noSuch("route", routeId)),
                    token);
        });
    }

    public List<Link> list(UUID routeId) {
        return telemetry.time(
                UseCase.LINK, () -> store.of(routes.get(routeId, null).id(), clock.instant()));
    }

    public void revoke(UUID routeId, UUID id) {
        if (!telemetry.time(UseCase.LINK, () -> store.revoke(routeId, id))) {
            throw Refusal.noSuch("link", id + " of this route");
        }
    }

    /** Empty if it was never issued, has expired or was revoked. */
    public Optional<Link> recognise(String token) {
        return store.find(digest(token), clock.instant());
    }

    /** A token is random and long, so a plain digest can't be reversed. */
    private static byte[] digest(String token) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
