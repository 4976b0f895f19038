package dev.routebook.persistence.route;

import dev.routebook.application.event.Event;
import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.store.Added;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.RouteStore;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.IdempotencyKeys;
import dev.routebook.persistence.PageToken;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.event.Outbox;
import dev.routebook.persistence.progress.ProgressRows;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Routes and their revisions in PostgreSQL. */
@Singleton
final class PostgresRouteStore implements RouteStore {
    private static final String REVISIONS = "revisions";

    private final Database database;
    private final RouteRepository routes;
    private final RevisionRepository revisions;
    private final IdempotencyKeys keys;
    private final Documents documents;
    private final Ids ids;
    private final ProgressRows progress;
    private final Outbox outbox;

    PostgresRouteStore(
            Database database,
            RouteRepository routes,
            RevisionRepository revisions,
            IdempotencyKeys keys,
            Documents documents,
            Ids ids,
            ProgressRows progress,
            Outbox outbox) {
        this.database = database;
        this.routes = routes;
        this.revisions = revisions;
        this.keys = keys;
        this.documents = documents;
        this.ids = ids;
        this.progress = progress;
        this.outbox = outbox;
    }

    @Override
    public Added<StoredRoute> add(CheckedRoute route, Filing filing) {
        PackedRoute packed = PackedRoute.of(route, null);
        RouteRow row = RouteRow.first(ids.next(), null, packed, filing);
        return database.transaction(() -> {
            Optional<RouteDocument> earlier = keys.claim(filing.key(), row.id, stored -> routes.revision(stored, 1));
            if (earlier.isPresent()) {
                return new Added<>(earlier.get().open(documents), true);
            }
            routes.insert(List.of(row));
            outbox.add(Event.routeWritten(row.toSummary(), Revision.Cause.CREATE, filing.actor()));
            return new Added<>(row.toStored(packed), false);
        });
    }

    @Override
    public Optional<StoredRoute> find(UUID id) {
        return database.query(() -> routes.newest(id)).map(found -> found.open(documents));
    }

    @Override
    public Optional<StoredRoute> find(UUID id, int revision) {
        return database.query(() -> routes.revision(id, revision)).map(found -> found.open(documents));
    }

    @Override
    public Optional<Page<Revision>> revisions(UUID id, PageRequest page) {
        long before =
                PageToken.parse(page, REVISIONS).map(PageToken::requireNumber).orElse(Long.MAX_VALUE);
        List<Revision> fetched = database.query(() -> revisions.before(id, before, page.size() + 1)).stream()
                .map(RevisionRow.Listed::toRevision)
                .toList();
        return fetched.isEmpty()
                ? Optional.empty()
                : Optional.of(Page.of(
                        fetched, page, last -> new PageToken(id, (long) last.revision()).format(REVISIONS)));
    }

    @Override
    public StoredRoute preview(StoredRoute current, CheckedRoute route) {
        return current.with(
                route.findings(), Document.of(route.route(), () -> JsonWriter.WHOLE.toBytes(route.route())));
    }

    @Override
    public Optional<StoredRoute> reviseLone(
            StoredRoute seen, int reportVersion, CheckedRoute route, Revision.Cause cause, String actor) {
        PackedRoute packed = PackedRoute.of(route, null);
        return database.transaction(() -> routes.lockedAt(seen.id(), seen.revision())
                .filter(row -> progress.areStillAt(List.of(row.id), Map.of(row.id, reportVersion)))
                .map(row -> {
                    row.revise(packed, cause, actor, ids.now());
                    outbox.add(Event.routeWritten(row.toSummary(), cause, actor));
                    return row.toStored(packed);
                }));
    }

    @Override
    public boolean deleteLone(StoredRoute seen) {
        return database.transaction(() -> {
            Optional<RouteRow> row = routes.lockedAt(seen.id(), seen.revision()).filter(held -> held.planId == null);
            row.ifPresent(held -> {
                routes.delete("id", held.id);
                outbox.add(Event.routeDeleted(held.id, held.toSummary().vehicleLabel(), false));
            });
            return row.isPresent();
        });
    }
}
