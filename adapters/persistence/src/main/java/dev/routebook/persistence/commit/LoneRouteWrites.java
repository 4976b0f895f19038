package dev.routebook.persistence.commit;

import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.port.Change;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.details.OrderText;
import dev.routebook.domain.plan.Plan;
import dev.routebook.persistence.TimeZonesInUse;
import dev.routebook.persistence.details.OrderTexts;
import dev.routebook.persistence.progress.Following;
import dev.routebook.persistence.progress.ProgressRows;
import dev.routebook.persistence.route.PackedRoute;
import dev.routebook.persistence.route.RouteRepository;
import dev.routebook.persistence.route.RouteRow;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;

/** Adds, revises and removes the routes that belong to no plan. */
@Singleton
final class LoneRouteWrites {
    private final RouteRepository routes;
    private final HistoryWrites history;
    private final ProgressRows progress;
    private final PostgresIdempotencyStore keys;
    private final TimeZonesInUse zones;
    private final OrderTexts texts;

    LoneRouteWrites(
            RouteRepository routes,
            HistoryWrites history,
            ProgressRows progress,
            PostgresIdempotencyStore keys,
            TimeZonesInUse zones,
            OrderTexts texts) {
        this.texts = texts;
        this.routes = routes;
        this.history = history;
        this.progress = progress;
        this.keys = keys;
        this.zones = zones;
    }

    BooleanSupplier prepare(Change.NewLoneRoute change) {
        StoredRoute stored = change.stored();
        RouteRow row = RouteRow.first(
                stored.id(),
                null,
                change.filing(),
                PackedRoute.of(change.route(), null),
                change.actor(),
                stored.updateTime());
        return () -> {
            boolean isFirstTry = keys.claim(change.filing(), null)
                    && keys.claim(stored.fleet(), change.key(), stored.id(), null, stored.updateTime());
            if (isFirstTry) {
                zones.note(stored.timeZone());
                routes.insert(List.of(row));
                index(stored.id(), change.route());
            }
            return isFirstTry;
        };
    }

    BooleanSupplier prepare(Change.ReviseLoneRoute change) {
        StoredRoute next = change.next();
        PackedRoute packed = PackedRoute.of(change.route(), null);
        return () -> {
            Optional<RouteRow> held = routes.lockedAt(next, next.revision() - 1)
                    .filter(row -> progress.areStillAt(List.of(row.id), Map.of(row.id, change.reportVersion())));
            held.ifPresent(row -> {
                Following before = progress.followingOf(row.id, next.updateTime());
                history.keepLoneRoute(row.id);
                row.revise(packed, change.cause(), change.actor(), next.updateTime());
                routes.flush();
                index(row.id, change.route());
                progress.afterRevision(row.id, before, Set.of(row.id), Set.of(row.id), next.updateTime());
            });
            return held.isPresent();
        };
    }

    boolean refile(Change.RefileLoneRoute change) {
        Optional<RouteRow> held = routes.lockedAt(change.seen(), change.seen().revision())
                .filter(row -> keys.claim(change.next(), row.id));
        held.ifPresent(row -> {
            zones.note(change.next().timeZone());
            row.refile(change.next());
        });
        return held.isPresent();
    }

    boolean remove(Change.RemoveLoneRoute change) {
        StoredRoute seen = change.seen();
        return routes.lockedAt(seen, seen.revision()).isPresent()
                && (change.withReports() || !progress.anyStandOn(seen.id()))
                && routes.delete("id", seen.id()) > 0;
    }

    private void index(UUID id, CheckedRoute route) {
        texts.write(id, OrderText.ofLabels(Plan.of(List.of(route.route())), null, any -> true), Map.of());
    }
}
