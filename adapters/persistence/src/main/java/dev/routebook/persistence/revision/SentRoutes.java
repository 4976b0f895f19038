package dev.routebook.persistence.revision;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.model.Ids;
import dev.routebook.application.port.PlanStore;
import dev.routebook.persistence.OneColumn;
import dev.routebook.persistence.RowWeigher;
import dev.routebook.persistence.document.Documents;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.UUID;
import org.hibernate.Session;

/** Finds the routes of a plan that came from outside: those it was stored with, and the newest that replaced them. */
@Singleton
final class SentRoutes {
    private static final int MOST_REPLACEMENTS = 200;

    /**
     * An edit or a restore also replaces a route, but with legs that are known already, or estimated. Rows are paired
     * by grouping: a join of a plan's revisions took quadratic time until PostgreSQL had analysed their tables. A route that was converted again, with VROOM's input, may have had other orders before.
     */
    private static final String SENT = """
            with marked (route_id, revision, is_whole_route, made_in) as (
                select route_id, revision, true, cast(null as integer) from revision
                where route_id between :plan and (select id from route where plan_id = :plan and id between :plan and :past order by id desc limit 1)
                  and cause in ('CREATE', 'REPLACE') and total_seconds > 0
                union all
                select route_id, revision + 1, false, replaced_in from replaced_route where plan_id = :plan and is_revised),
            made as (
                select route_id, revision, max(made_in) as made_in from marked group by route_id, revision having bool_or(is_whole_route)),
            sent as (
                select route_id, revision, coalesce(made_in, 1) as plan_revision from made
                where made_in is null
                   or made_in in (select revision from plan_revision where id = :plan and cause in ('REPLACE', 'REPLAN', 'ATTACH_REQUEST'))),
            read_last as (
                select * from (
                    select sent.*, max(sent.revision) filter (where plan_revision in (
                        select revision from plan_revision where id = :plan and cause = 'ATTACH_REQUEST'))
                        over (partition by route_id) as reconverted
                    from sent) all_sent
                where revision >= coalesce(reconverted, 0)),
            kept as (
                select * from read_last where revision = 1
                union all (select * from read_last where revision > 1 order by plan_revision desc limit %d))
            select %%s from kept""".formatted(MOST_REPLACEMENTS);

    private static final String OF_KEPT =
            "(select %s from revision v where v.route_id = kept.route_id and v.revision = kept.revision)";

    /** The revisions at which a stop may have got another place. Cancelling and withdrawing move none. */
    private static final String MOVES = """
            select replaced_in from replaced_document where plan_id = :plan and part = 'request'
            union select unnest(array[from_revision, coalesce(until_revision, 0)]) from amendment
                  where plan_id = :plan and kind in ('SHIPMENT', 'VEHICLE', 'DOCUMENT')""";

    private final Session session;
    private final RowWeigher weigher;
    private final StoredRequests requests;
    private final Documents documents;

    SentRoutes(Session session, RowWeigher weigher, StoredRequests requests, Documents documents) {
        this.session = session;
        this.weigher = weigher;
        this.requests = requests;
        this.documents = documents;
    }

    List<PlanStore.Sent> of(UUID planId) {
        Map<String, Object> values = Map.of("plan", planId, "past", Ids.pastRoutesOf(planId));
        weigher.reserve(SENT.formatted(RowWeigher.weight(OF_KEPT.formatted("octet_length(document)"))), values);
        NavigableSet<Integer> moves = new TreeSet<>(OneColumn.query(session, MOVES, Integer.class)
                .setParameter("plan", planId)
                .getResultList());
        // By the revision since which the places were as they were when the routes came.
        Map<Integer, List<byte[]>> byPlaces = new LinkedHashMap<>();
        session.createNativeQuery(
                        SENT.formatted("plan_revision, " + OF_KEPT.formatted("document"))
                                + " order by plan_revision, route_id, revision",
                        Object[].class)
                .setProperties(values)
                .getResultList()
                .forEach(row -> byPlaces.computeIfAbsent(
                                requireNonNullElse(moves.floor((Integer) row[0]), 0), unused -> new ArrayList<>())
                        .add((byte[]) row[1]));
        StoredRequests.History history = requests.historyOf(planId);
        return byPlaces.entrySet().stream()
                .map(sent -> new PlanStore.Sent(
                        documents.routes(sent.getValue()),
                        () -> history.from(sent.getKey()),
                        moves.higher(sent.getKey()) == null))
                .toList();
    }
}
