package dev.routebook.application.route;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.domain.diff.Diff;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Says what changed between two revisions of a route. */
@Singleton
public final class CompareRoutes {
    private final Lookup lookup;

    public CompareRoutes(Lookup lookup) {
        this.lookup = lookup;
    }

    /**
     * @param from by default the revision before {@code to}
     * @param to by default the newest
     */
    @Measured(UseCase.DIFF)
    public Diff revisions(Caller caller, UUID id, @Nullable Integer from, @Nullable Integer to) {
        StoredRoute after = lookup.route(caller, id, to);
        StoredRoute before = lookup.route(caller, id, requireNonNullElse(from, Math.max(1, after.revision() - 1)));
        return Diff.between(
                before.route().read(),
                before.cost(),
                after.route().read(),
                after.cost(),
                lookup.requestOf(caller, after));
    }
}
