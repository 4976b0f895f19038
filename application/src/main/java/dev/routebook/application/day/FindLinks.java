package dev.routebook.application.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.model.day.Link;
import dev.routebook.application.model.day.LinkToken;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.port.LinkStore;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Finds the links that still work. */
@Singleton
public final class FindLinks {
    /** A phone calls twice a minute, and each note is a write. */
    private static final Duration USES_NOTED_EVERY = Duration.ofMinutes(5);

    private final Lookup lookup;
    private final LinkStore links;
    private final Clock clock;
    private final LinkedRoutes linked;

    public FindLinks(Lookup lookup, LinkStore links, Clock clock, LinkedRoutes linked) {
        this.linked = linked;
        this.lookup = lookup;
        this.links = links;
        this.clock = clock;
    }

    /** With those of a superseded plan that lead to it now. */
    @Measured(UseCase.LINK)
    public List<Link> ofRoute(Caller caller, UUID routeId) {
        StoredRoute route = lookup.route(caller, routeId);
        UUID planId = route.planId();
        Stream<Link> inherited = planId == null
                ? Stream.empty()
                : links.inheritedBy(planId, clock.instant()).stream()
                        .filter(link -> linked.into(caller, link.routeId(), planId)
                                .filter(routeId::equals)
                                .isPresent());
        return Stream.concat(inherited, links.of(routeId, clock.instant()).stream())
                .toList();
    }

    /** Empty if it was never issued, has expired or was revoked. */
    public Optional<Caller> holderOf(LinkToken token) {
        Instant now = clock.instant();
        Optional<LinkStore.Found> found = links.find(token.digest(), now);
        found.map(LinkStore.Found::link)
                .filter(link -> link.useTime() == null
                        || link.useTime().plus(USES_NOTED_EVERY).isBefore(now))
                .ifPresent(link -> links.noteUse(link.id(), now));
        return found.map(it -> it.link().holder(it.fleet(), it.successor()));
    }
}
