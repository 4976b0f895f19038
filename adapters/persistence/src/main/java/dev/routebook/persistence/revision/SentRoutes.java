package dev.routebook.persistence.revision;

import dev.routebook.application.revision.PlanHistory;
import dev.routebook.application.store.Document;
import dev.routebook.domain.request.Request;
import dev.routebook.persistence.Scales;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.document.Documents;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Finds the routes of a plan that came from outside: those it was stored with, and the newest that replaced them. */
@Singleton
final class SentRoutes {
    private static final int MOST_REPLACEMENTS = 200;

    /** An edit or a restore also replaces a route, but with legs that are known already, or estimated. */
    private static final String SENT = """
            with sent as (
                select v.route_id, v.revision, v.document, coalesce(made.replaced_in, 1) as plan_revision
                from route r
                join revision v on v.route_id = r.id and v.cause in ('CREATE', 'REPLACE') and v.total_seconds > 0
                left join replaced_route made
                    on made.plan_id = :plan and made.route_id = r.id and made.revision = v.revision - 1 and made.is_revised
                left join plan_revision p on p.id = :plan and p.revision = made.replaced_in
                where r.plan_id = :plan and r.id between :plan and :past and (p.cause is null or p.cause in ('REPLACE', 'REPLAN'))),
            kept as (
                select * from sent where revision = 1
                union all (select * from sent where revision > 1 order by plan_revision desc limit %d))
            select %%s from kept""".formatted(MOST_REPLACEMENTS);

    /** The revision that replaced the request which a route came with, or else the first that it got. 0 for the newest. */
    private static final String REQUEST = """
            coalesce((select min(replaced_in) from replaced_document
                      where plan_id = :plan and part = 'request' and replaced_in > plan_revision and document is not null), 0)""";

    private final Session session;
    private final Scales scales;
    private final ReplacedDocumentRepository replacedDocuments;
    private final Documents documents;

    SentRoutes(Session session, Scales scales, ReplacedDocumentRepository replacedDocuments, Documents documents) {
        this.session = session;
        this.scales = scales;
        this.replacedDocuments = replacedDocuments;
        this.documents = documents;
    }

    List<PlanHistory.Sent> of(UUID planId) {
        scales.reserve(
                SENT.formatted(Scales.weight("octet_length(document)")),
                Map.of("plan", planId, "past", Ids.pastRoutesOf(planId)));
        Map<Integer, List<byte[]>> byRequest = new LinkedHashMap<>();
        session.createNativeQuery(
                        SENT.formatted(REQUEST + ", document") + " order by plan_revision, route_id, revision",
                        Object[].class)
                .setParameter("plan", planId)
                .setParameter("past", Ids.pastRoutesOf(planId))
                .getResultList()
                .forEach(row -> byRequest
                        .computeIfAbsent((Integer) row[0], unused -> new ArrayList<>())
                        .add((byte[]) row[1]));
        return byRequest.entrySet().stream()
                .map(sent ->
                        new PlanHistory.Sent(documents.routes(sent.getValue()), requestUntil(planId, sent.getKey())))
                .toList();
    }

    private @Nullable Document<Request> requestUntil(UUID planId, int replacedIn) {
        return replacedIn == 0
                ? null
                : replacedDocuments
                        .asOf(planId, ReplacedDocumentRow.REQUEST, replacedIn - 1)
                        .map(row -> row.document)
                        .map(documents::request)
                        .orElse(null);
    }
}
