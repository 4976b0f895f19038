package dev.routebook.persistence.progress;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.day.Link;
import dev.routebook.application.port.LinkStore;
import dev.routebook.persistence.Database;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

@Singleton
final class PostgresLinkStore implements LinkStore {
    private final Database database;
    private final LinkRepository links;

    PostgresLinkStore(Database database, LinkRepository links) {
        this.database = database;
        this.links = links;
    }

    @Override
    public List<Link> of(UUID routeId, Instant now) {
        return database.query(() -> links.list("routeId = ?1 and expireTime > ?2 order by id", routeId, now)).stream()
                .map(LinkRow::toLink)
                .toList();
    }

    @Override
    public List<Link> inheritedBy(UUID planId, Instant now) {
        return database
                .query(() -> links.list(
                        "planId = ?1 and routeId not between ?1 and ?2 and expireTime > ?3 order by id",
                        planId,
                        Ids.pastRoutesOf(planId),
                        now))
                .stream()
                .map(LinkRow::toLink)
                .toList();
    }

    @Override
    public boolean anyIn(UUID planId, Instant now) {
        return database.query(() -> links.anyIn(planId, now));
    }

    /** Passes over a link that is being changed, so that no driver waits for this. */
    @Override
    public void noteUse(UUID linkId, Instant now) {
        database.write(() -> links.getSession()
                .createNativeMutationQuery(
                        "update driver_link set use_time = :now where id = (select id from driver_link where id = :id for update skip locked)")
                .setProperties(Map.of("id", linkId, "now", now))
                .executeUpdate());
    }

    @Override
    public Optional<Found> find(byte[] digest, Instant now) {
        return database.query(() -> links.getSession()
                        .createSelectionQuery(
                                "select l, r.fleet, coalesce(r.planId, r.id) from LinkRow l join RouteRow r on r.id = l.routeId where l.tokenDigest = ?1 and l.expireTime > ?2",
                                Object[].class)
                        .setParameter(1, digest)
                        .setParameter(2, now)
                        .uniqueResultOptional())
                .map(row -> {
                    LinkRow link = (LinkRow) row[0];
                    return new Found(
                            link.toLink(), new Fleet((String) row[1]), link.planId.equals(row[2]) ? null : link.planId);
                });
    }
}
