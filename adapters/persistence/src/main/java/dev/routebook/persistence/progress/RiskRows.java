package dev.routebook.persistence.progress;

import dev.routebook.application.event.Event;
import dev.routebook.application.event.Risks;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.persistence.OneColumn;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.event.Outbox;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;

/** The stops that are known to be at risk. They change under their row's lock, so each change is told once. */
@Singleton
public final class RiskRows {

    /** A look that fails, or whose replica dies, is repeated after this. */
    private static final Duration CLAIM = Duration.ofSeconds(20);

    private static final String NOTE = """
            update route_progress set risk_time = ?4, look_time = ?5
            where route_id = (select id from route where id = ?1 and revision = ?2 for share)
                  and version = ?3 and (risk_time is null or risk_time <= ?4)
            returning at_risk""";

    private final Session session;
    private final Outbox outbox;

    RiskRows(Session session, Outbox outbox) {
        this.session = session;
        this.outbox = outbox;
    }

    /** For routes whose forecast a change may have moved. Those without reports are passed over. */
    public void lookAgain(Collection<UUID> routeIds, Instant now) {
        if (!routeIds.isEmpty()) {
            session.createNativeMutationQuery(
                            "update route_progress set look_time = ?2 where route_id = any (cast(?1 as uuid[]))")
                    .setParameter(1, routeIds.toArray(new UUID[0]))
                    .setParameter(2, now)
                    .executeUpdate();
        }
    }

    public void lookAgainAtPlan(UUID planId, Instant now) {
        session.createNativeMutationQuery("update route_progress set look_time = ?3 where route_id between ?1 and ?2")
                .setParameter(1, planId)
                .setParameter(2, Ids.pastRoutesOf(planId))
                .setParameter(3, now)
                .executeUpdate();
    }

    List<UUID> claimDue(Instant by, Instant now, int most) {
        return OneColumn.query(session, """
                        update route_progress set look_time = ?2
                        where route_id in (select route_id from route_progress where look_time <= ?1 limit ?3 for update skip locked)
                        returning route_id""", UUID.class)
                .setParameter(1, by)
                .setParameter(2, now.plus(CLAIM))
                .setParameter(3, most)
                .getResultList();
    }

    /** Returns false if the route, its reports or a later look have overtaken these risks. */
    boolean note(Risks risks, int routeRevision, int version) {
        List<Integer[]> known = OneColumn.integers(session, NOTE, "at_risk")
                .setParameter(1, risks.routeId())
                .setParameter(2, routeRevision)
                .setParameter(3, version)
                .setParameter(4, risks.at())
                .setParameter(5, risks.nextLook(), Instant.class)
                .getResultList();
        known.forEach(stops -> tell(risks, stops, List.of()));
        return !known.isEmpty();
    }

    /** @param first events that go before those of the risks */
    void tell(Risks risks, Integer[] known, List<Event> first) {
        Risks.News news = risks.since(Arrays.stream(known)
                .map(stop -> new VisitKey(stop >>> 1, (stop & 1) == 1))
                .collect(Collectors.toCollection(LinkedHashSet::new)));
        if (!news.events().isEmpty()) {
            Integer[] stops = news.known().stream()
                    .map(stop -> stop.shipmentIndex() << 1 | (stop.isPickup() ? 1 : 0))
                    .toArray(Integer[]::new);
            session.createNativeMutationQuery("update route_progress set at_risk = ?2 where route_id = ?1")
                    .setParameter(1, risks.routeId())
                    .setParameter(2, stops)
                    .executeUpdate();
        }
        outbox.addAll(Stream.concat(first.stream(), news.events().stream()).toList());
    }
}
