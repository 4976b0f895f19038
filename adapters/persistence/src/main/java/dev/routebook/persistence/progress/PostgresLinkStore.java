package dev.routebook.persistence.progress;

import dev.routebook.application.progress.Link;
import dev.routebook.application.progress.LinkStore;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.OneColumn;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@Singleton
final class PostgresLinkStore implements LinkStore {

    private final Database database;
    private final LinkRepository links;
    private final RouteRepository routes;
    private final Ids ids;

    PostgresLinkStore(Database database, LinkRepository links, RouteRepository routes, Ids ids) {
        this.database = database;
        this.links = links;
        this.routes = routes;
        this.ids = ids;
    }

    @Override
    public Optional<Link> add(UUID routeId, byte[] digest, Instant expireTime, String actor) {
        LinkRow row = new LinkRow();
        row.id = ids.next();
        row.routeId = routeId;
        row.tokenDigest = digest;
        row.expireTime = expireTime;
        row.actor = StoredText.escape(actor);
        return database.transaction(() -> {
            routes.unbundle(List.of(routeId));
            return OneColumn.query(links.getSession(), "select id from route where id = ?1 for key share", UUID.class)
                    .setParameter(1, routeId)
                    .uniqueResultOptional()
                    .map(held -> {
                        links.delete("routeId = ?1 and expireTime <= ?2", routeId, ids.now());
                        links.persist(row);
                        return row.toLink();
                    });
        });
    }

    @Override
    public List<Link> of(UUID routeId, Instant now) {
        return database.query(() -> links.list("routeId = ?1 and expireTime > ?2 order by id", routeId, now)).stream()
                .map(LinkRow::toLink)
                .toList();
    }

    @Override
    public Optional<Link> find(byte[] digest, Instant now) {
        return database.query(() -> links.find("tokenDigest = ?1 and expireTime > ?2", digest, now)
                        .singleResultOptional())
                .map(LinkRow::toLink);
    }

    @Override
    public boolean revoke(UUID routeId, UUID id) {
        return database.transaction(() -> links.delete("routeId = ?1 and id = ?2", routeId, id)) > 0;
    }
}
