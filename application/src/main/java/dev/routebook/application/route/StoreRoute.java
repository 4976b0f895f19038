package dev.routebook.application.route;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Retries;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.ExternalId;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Kept;
import dev.routebook.application.model.KeyUse;
import dev.routebook.application.model.TimeZoneRule;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.IdempotencyStore;
import dev.routebook.application.port.JsonDocuments;
import dev.routebook.application.port.RouteStore;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.route.Route;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks a route that belongs to no plan, and stores it. */
@Singleton
public final class StoreRoute {
    /** @param key digests the route as it would be stored */
    public record Options(
            List<String> tags,
            @Nullable Fleet fleet,
            @Nullable ZoneId timeZone,
            boolean recompute,
            @Nullable Function<Route, IdempotencyKey> key,
            @Nullable ExternalId externalId) {}

    private final ChangeStore store;
    private final RouteStore routes;
    private final IdempotencyStore keys;
    private final JsonDocuments json;
    private final Retries retries;
    private final Ids ids;
    private final Telemetry telemetry;
    private final TimeZoneRule zones;

    public StoreRoute(
            ChangeStore store,
            RouteStore routes,
            IdempotencyStore keys,
            JsonDocuments json,
            Retries retries,
            Ids ids,
            Telemetry telemetry,
            TimeZoneRule zones) {
        this.store = store;
        this.routes = routes;
        this.keys = keys;
        this.json = json;
        this.retries = retries;
        this.ids = ids;
        this.telemetry = telemetry;
        this.zones = zones;
    }

    /**
     * A retry gives the revision that the first try stored.
     *
     * @param offset the one that its times use, unless they are all in UTC
     * @throws Contradiction if the route has an ERROR
     */
    @Measured(UseCase.STORE_ROUTE)
    public Kept<StoredRoute> store(
            Caller caller, Route sent, Findings fromReading, @Nullable ZoneOffset offset, Options options) {
        Filing filing = Filing.ofLoneRoute(
                options.tags(),
                caller.fleetToStoreIn(options.fleet()),
                zones.choose(options.timeZone(), offset),
                options.externalId());
        Route route = options.recompute() ? new Recompute(null).route(sent) : sent;
        IdempotencyKey key = options.key() == null ? null : options.key().apply(route);
        CheckedRoute checked = Checker.check(route, fromReading).orRefuse();
        return retries.untilCommitted(() -> {
            Optional<KeyUse> use = key == null
                    ? Optional.empty()
                    : keys.useOf(filing.fleet(), key).map(it -> it.repeatedBy(key));
            if (use.isPresent()) {
                return Optional.of(new Kept<>(
                        routes.revision(caller.readable(), use.get().storedId(), 1)
                                .orElseThrow(use.get()::spent),
                        true));
            }
            ExternalId name = filing.externalId();
            ExternalId.Holder holder =
                    name == null ? null : keys.holderOf(filing.fleet(), name).orElse(null);
            if (name != null && holder != null) {
                if (!holder.has(name, false)) {
                    throw holder.taken();
                }
                return routes.newest(caller.readable(), holder.id()).map(it -> new Kept<>(it, false));
            }
            UUID id = ids.next();
            StoredRoute stored = new StoredRoute(
                    id,
                    null,
                    1,
                    filing.tags(),
                    filing.fleet(),
                    filing.timeZone(),
                    Ids.timeOf(id),
                    checked.findings(),
                    Cost.totalOf(checked.cost()),
                    json.of(route),
                    0,
                    filing.externalId());
            if (!store.commit(
                    new Change.NewLoneRoute(stored, filing, checked, caller.actor(), key),
                    List.of(Event.routeWritten(stored, Cause.CREATE, caller.actor())))) {
                return Optional.empty();
            }
            telemetry.stored(1, route.visits().size());
            telemetry.found(checked.findings());
            return Optional.of(new Kept<>(stored, true));
        });
    }
}
