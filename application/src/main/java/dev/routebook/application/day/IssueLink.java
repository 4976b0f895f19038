package dev.routebook.application.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.Retries;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.Link;
import dev.routebook.application.model.day.LinkLife;
import dev.routebook.application.model.day.LinkToken;
import dev.routebook.application.model.details.Driver;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.application.port.LinkStore;
import dev.routebook.domain.route.Route;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes a link for a route's driver. */
@Singleton
public final class IssueLink {
    private static final int MOST_PER_ROUTE = 100;
    private static final Duration AFTER_THE_ROUTE = Duration.ofDays(1);
    private static final int MOST_AT_ONCE = 2_000;

    public record Issued(Link link, LinkToken token) {
        private Change.NewLink toChange() {
            return new Change.NewLink(link, token.digest());
        }
    }

    public record ForRoute(RouteSummary route, Driver driver, Issued issued) {}

    private final ChangeStore store;
    private final Lookup lookup;
    private final LinkStore links;
    private final Retries retries;
    private final Ids ids;
    private final DetailsStore details;
    private final SecureRandom random = new SecureRandom();

    public IssueLink(
            ChangeStore store, Lookup lookup, LinkStore links, Retries retries, Ids ids, DetailsStore details) {
        this.details = details;
        this.store = store;
        this.lookup = lookup;
        this.links = links;
        this.retries = retries;
        this.ids = ids;
    }

    /**
     * @param expireTime by default a day after the route's end, or after now if that is later
     * @throws Refusal if the route's plan isn't active, since it would refuse the driver's reports
     */
    @Measured(UseCase.LINK)
    public Issued issue(Caller caller, UUID routeId, @Nullable Instant expireTime) {
        return retries.untilCommitted(() -> {
            LinkLife life = new LinkLife(expireTime, ids.now());
            StoredRoute stored = lookup.route(caller, routeId);
            caller.requireWriterOf(stored.fleet());
            if (stored.planId() != null) {
                requireActive(lookup.plan(caller, stored.planId()));
            }
            Route route = stored.route().read();
            return Optional.of(linkFor(caller, routeId, route.isUsed() ? route.end() : null, life))
                    .filter(issued -> store.commit(issued.toChange(), List.of()));
        });
    }

    /** One for each used route, all or none. */
    @Measured(UseCase.LINK)
    public List<ForRoute> issueAll(Caller caller, UUID planId, @Nullable Instant expireTime) {
        return retries.untilCommitted(() -> {
            LinkLife life = new LinkLife(expireTime, ids.now());
            StoredPlan plan = lookup.listing(caller, planId, null);
            caller.requireWriterOf(plan.summary().fleet());
            requireActive(plan.summary());
            List<RouteSummary> used =
                    plan.routes().stream().filter(RouteSummary::isUsed).toList();
            if (used.size() > MOST_AT_ONCE) {
                throw Refusal.conflict(
                        Refusal.Clash.TOO_MANY_LINKS,
                        "One call makes links for " + MOST_AT_ONCE + " routes, and this plan uses " + used.size()
                                + ". Make them route by route.");
            }
            Map<UUID, Driver> drivers =
                    details.driversOf(used.stream().map(RouteSummary::id).toList());
            List<ForRoute> all = used.stream()
                    .map(route -> new ForRoute(
                            route,
                            drivers.getOrDefault(route.id(), Driver.NONE),
                            linkFor(caller, route.id(), route.vehicleEndTime(), life)))
                    .toList();
            return Optional.of(all)
                    .filter(any -> store.commit(
                            new Change.NewLinks(
                                    all.stream().map(it -> it.issued.toChange()).toList()),
                            List.of()));
        });
    }

    private Issued linkFor(Caller caller, UUID routeId, @Nullable Instant end, LinkLife life) {
        if (links.of(routeId, life.now()).size() >= MOST_PER_ROUTE) {
            throw Refusal.conflict(
                    Refusal.Clash.TOO_MANY_LINKS,
                    "A route has at most " + MOST_PER_ROUTE + " links. Revoke one first.");
        }
        return new Issued(
                new Link(ids.next(), routeId, life.endsAfter(end, AFTER_THE_ROUTE), caller.actor()),
                LinkToken.random(LinkToken.OF_DRIVER, random));
    }

    private static void requireActive(PlanSummary plan) {
        plan.requireNotSuperseded();
        if (plan.status() != Status.ACTIVE) {
            throw Refusal.conflict(
                    Refusal.Clash.NOT_ACTIVE,
                    "Plan " + plan.id()
                            + " is a draft, and would refuse its driver's reports. Make it active first, with a PATCH of its status or of supersedes.");
        }
    }
}
