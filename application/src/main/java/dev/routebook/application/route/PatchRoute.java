package dev.routebook.application.route;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.Retries;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.route.RouteTarget;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.application.port.IdempotencyStore;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Changes a lone route's filing, which makes no revision. */
@Singleton
public final class PatchRoute {
    /** What is {@code null} stays as it is. */
    public record Patch(
            @Nullable List<String> tags,
            @Nullable Fleet fleet,
            @Nullable ZoneId timeZone) {}

    private final ChangeStore store;
    private final IdempotencyStore keys;
    private final Lookup lookup;
    private final Retries retries;

    public PatchRoute(ChangeStore store, Lookup lookup, Retries retries, IdempotencyStore keys) {
        this.store = store;
        this.keys = keys;
        this.lookup = lookup;
        this.retries = retries;
    }

    @Measured(UseCase.PATCH_ROUTE)
    public StoredRoute patch(Caller caller, RouteTarget target, Patch patch) {
        return retries.untilCommitted(() -> {
            StoredRoute seen = lookup.route(caller, target.id());
            caller.requireWriterOf(seen.fleet());
            if (seen.planId() != null) {
                throw Refusal.conflict(
                        Refusal.Clash.ROUTE_IN_PLAN,
                        "This route has the tags, fleet and time zone of plan " + seen.planId() + ". Patch the plan.");
            }
            target.require(seen);
            Filing was = Filing.ofLoneRoute(seen.tags(), seen.fleet(), seen.timeZone(), seen.externalId());
            Filing filing =
                    was.tagged(requireNonNullElse(patch.tags(), was.tags())).movedTo(patch.fleet(), patch.timeZone());
            caller.requireWriterOf(filing.fleet());
            keys.requireFreeToMove(was, filing);
            if (filing.equals(was)) {
                return Optional.of(seen);
            }
            StoredRoute next = seen.filedAs(filing);
            List<Event> events =
                    Event.updated(Event.routeUpdated(seen, caller.actor()), Event.routeUpdated(next, caller.actor()));
            return Optional.of(next).filter(any -> store.commit(new Change.RefileLoneRoute(seen, filing), events));
        });
    }
}
