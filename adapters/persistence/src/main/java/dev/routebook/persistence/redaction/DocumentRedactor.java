package dev.routebook.persistence.redaction;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.port.PlanStore;
import dev.routebook.domain.details.OrderText;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.redaction.Erasure;
import dev.routebook.domain.redaction.Redaction;
import dev.routebook.domain.redaction.Tenure;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.StoredJson;
import dev.routebook.formats.json.redaction.RequestRedactor;
import dev.routebook.formats.json.redaction.VroomRedactor;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.Sql;
import dev.routebook.persistence.details.OrderTexts;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.IndexedOrders;
import dev.routebook.persistence.document.Packing;
import dev.routebook.persistence.document.StoredFindings;
import dev.routebook.persistence.document.UnroutedOrders;
import dev.routebook.persistence.plan.PlanDocumentRepository;
import dev.routebook.persistence.redaction.StoredValues.Column;
import dev.routebook.persistence.request.VroomOriginalRepository;
import dev.routebook.persistence.request.VroomOriginalRow;
import dev.routebook.persistence.route.RouteRepository;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what a {@link Redaction} makes of every document of a plan or a lone route, at every revision, and of what is derived from them. */
@Singleton
final class DocumentRedactor {
    private static final String OF_PLAN = "plan_id = :owner";
    private static final String ROUTES = "id between :owner and :past and coalesce(plan_id, id) = :owner";
    private static final String EARLIER_ROUTES = "route_id between :owner and :past";

    private static final Column REQUEST = new Column("plan_document", "request", List.of("plan_id"), OF_PLAN);
    private static final Column FRAME = new Column("plan_document", "frame", List.of("plan_id"), OF_PLAN);
    private static final Column REPLACED_REQUESTS =
            new Column("replaced_document", "document", List.of("replaced_in"), OF_PLAN + " and part = 'request'");
    private static final Column REPLACED_FRAMES =
            new Column("replaced_document", "document", List.of("replaced_in"), OF_PLAN + " and part = 'frame'");
    private static final Column SHIPMENTS = new Column(
            "amendment", "shipment", List.of("from_revision", "position"), OF_PLAN + " and kind = 'SHIPMENT'");
    private static final Column NEWEST =
            new Column("route", "document", List.of("id", "revision"), ROUTES + " and start_time is not null");
    private static final Column EARLIER =
            new Column("earlier_route", "document", List.of("revision", "route_id"), EARLIER_ROUTES);
    private static final List<Column> FINDINGS = List.of(
            new Column("plan", "own_findings", List.of("id"), "id = :owner"),
            new Column("earlier_plan", "own_findings", List.of("revision"), "id = :owner"),
            new Column("route", "findings", List.of("id"), ROUTES),
            new Column("earlier_route", "findings", List.of("route_id", "revision"), EARLIER_ROUTES),
            new Column("replaced_route", "findings", List.of("replaced_in", "route_id"), OF_PLAN));

    private final Database database;
    private final Sql sql;
    private final Documents documents;
    private final PlanStore plans;
    private final RouteRepository routes;
    private final PlanDocumentRepository planDocuments;
    private final VroomOriginalRepository originals;
    private final OrderTexts texts;
    private final MemoryBudget budget;

    DocumentRedactor(
            Database database,
            Sql sql,
            Documents documents,
            PlanStore plans,
            RouteRepository routes,
            PlanDocumentRepository planDocuments,
            VroomOriginalRepository originals,
            OrderTexts texts,
            MemoryBudget budget) {
        this.database = database;
        this.sql = sql;
        this.documents = documents;
        this.plans = plans;
        this.routes = routes;
        this.planDocuments = planDocuments;
        this.originals = originals;
        this.texts = texts;
        this.budget = budget;
    }

    /** @param plan {@code null} for a lone route */
    StoredValues of(UUID id, @Nullable PlanSummary plan, Redaction redaction) {
        StoredValues stored = new StoredValues(database, sql, budget, id);
        boolean hasOtherRequest = plan != null && requests(stored, redaction);
        Set<Object> changedRoutes = routes(stored, redaction);
        if (plan != null) {
            frames(stored, plan, redaction);
        }
        if (redaction instanceof Erasure erasure) {
            vroomsFiles(stored, id, erasure);
            FINDINGS.forEach(column -> stored.rewrite(column, (key, packed) -> findings(packed, redaction)));
        }
        if (hasOtherRequest) {
            // Those routes are followed within their plan, until an edit gives them new ones.
            stored.then("delete from route_excerpt where " + EARLIER_ROUTES);
        }
        if (stored.hasChanges()) {
            if (plan != null) {
                index(stored, plan, redaction, changedRoutes);
            } else {
                database.query(() -> routes.newest(Fleets.ALL, id))
                        .ifPresent(it -> index(
                                stored,
                                id,
                                redaction.route(documents.route(it.document()).read(), 1),
                                null));
            }
        }
        return stored;
    }

    /** Returns whether any changes. */
    private boolean requests(StoredValues stored, Redaction redaction) {
        NavigableSet<Integer> attached = new TreeSet<>(Set.of(1));
        stored.rows("select replaced_in, part from replaced_document where " + REPLACED_REQUESTS.rows())
                .forEach(row -> attached.add((Integer) row[0]));
        ToIntFunction<List<Object>> cameAt = key ->
                key.get(0) instanceof Integer replacedIn ? requireNonNull(attached.lower(replacedIn)) : attached.last();
        if (redaction instanceof Erasure) {
            Stream.of(REPLACED_REQUESTS, REQUEST)
                    .forEach(column -> stored.rewrite(column, (key, packed) -> {
                        Request request = documents.request(packed).read();
                        request.vehicles().forEach(redaction::study);
                        IntStream.range(0, request.shipments().size())
                                .forEach(index -> redaction.study(
                                        index, request.shipments().get(index), cameAt.applyAsInt(key)));
                        return packed;
                    }));
            stored.rewrite(SHIPMENTS, (key, packed) -> {
                redaction.study(
                        (Integer) key.get(1),
                        StoredJson.shipment(documents.unpacked(packed), budget::reserve),
                        (Integer) key.get(0));
                return packed;
            });
        }
        int changed = stored.rewrite(
                        SHIPMENTS,
                        (key, packed) -> text(
                                packed,
                                json -> redactor(redaction, (Integer) key.get(0))
                                        .shipment((Integer) key.get(1), json)))
                .size();
        for (Column column : List.of(REPLACED_REQUESTS, REQUEST)) {
            changed += stored.rewrite(
                            column, (key, packed) -> text(packed, redactor(redaction, cameAt.applyAsInt(key))::request))
                    .size();
        }
        return changed > 0;
    }

    /** Returns the ids of those whose newest revisions change. */
    private Set<Object> routes(StoredValues stored, Redaction redaction) {
        Map<List<Object>, Integer> madeIn = new HashMap<>();
        stored.rows("select route_id, revision + 1, replaced_in from replaced_route where " + OF_PLAN
                        + " and is_revised")
                .forEach(row -> madeIn.put(List.of(row[0], row[1]), (Integer) row[2]));
        stored.rewrite(
                EARLIER,
                (key, packed) -> route(packed, redaction, madeIn.getOrDefault(List.of(key.get(1), key.get(0)), 1)));
        return stored.rewrite(NEWEST, (key, packed) -> route(packed, redaction, madeIn.getOrDefault(key, 1))).stream()
                .map(key -> key.get(0))
                .collect(Collectors.toSet());
    }

    @SuppressWarnings("ReferenceEquality")
    private void frames(StoredValues stored, PlanSummary plan, Redaction redaction) {
        Stream.of(REPLACED_FRAMES, FRAME)
                .forEach(column -> stored.rewrite(column, (key, packed) -> {
                    Plan frame = documents.frame(packed).read();
                    Plan next = redactor(
                                    redaction,
                                    key.get(0) instanceof Integer replacedIn ? replacedIn - 1 : plan.revision())
                            .frame(frame);
                    return next == frame ? packed : Documents.packFrame(next);
                }));
    }

    private void vroomsFiles(StoredValues stored, UUID id, Erasure erasure) {
        for (Object[] row : stored.rows("select from_revision, plan_id from vroom_original where " + OF_PLAN)) {
            int revision = (Integer) row[0];
            database.query(() -> originals.asOf(id, revision)).ifPresent(files -> {
                VroomOriginalRow next = VroomOriginalRow.of(
                        id, revision, VroomRedactor.apply(files, erasure, revision, budget::reserve));
                stored.then(() -> originals.replace(next));
            });
        }
    }

    /** The columns that searches read follow from the newest revision, as the redaction leaves it. */
    @SuppressWarnings("ReferenceEquality")
    private void index(StoredValues stored, PlanSummary summary, Redaction redaction, Set<Object> changedRoutes) {
        int revision = summary.revision();
        plans.contents(summary, revision, true).ifPresent(contents -> {
            Request sent = contents.readRequest();
            Request request = sent == null
                    ? null
                    : sent.with(
                            IntStream.range(0, sent.shipments().size())
                                    .mapToObj(index -> redaction.shipment(
                                            index, sent.shipments().get(index), revision))
                                    .toList(),
                            sent.vehicles());
            Plan was = contents.readPlan();
            Plan plan = redaction
                    .frame(was, revision)
                    .withRoutes(was.routes().stream()
                            .map(route -> redaction.route(route, revision))
                            .toList());
            for (int i = 0; i < plan.routes().size(); i++) {
                Route route = plan.routes().get(i);
                if (changedRoutes.contains(contents.routeIds().get(i))
                        || (sent != null
                                && route.visits().stream()
                                        .anyMatch(visit -> sent.has(visit)
                                                && sent.shipmentOf(visit)
                                                        != requireNonNull(request)
                                                                .shipmentOf(visit)))) {
                    index(stored, contents.routeIds().get(i), route, request);
                }
            }
            UnroutedOrders unrouted = UnroutedOrders.of(plan, request);
            Map<Integer, String> labels =
                    OrderText.ofLabels(plan, request, index -> redaction.forgets(index, revision));
            if (redaction instanceof Erasure erasure) {
                // An order that a restore has removed is in no document now, but has left its line.
                erasure.orders().stream()
                        .filter(Tenure::isLast)
                        .forEach(order -> labels.putIfAbsent(order.shipmentIndex(), ""));
            }
            stored.then(() -> {
                planDocuments.index(summary.id(), unrouted);
                texts.write(summary.id(), labels, Map.of());
            });
        });
    }

    private void index(StoredValues stored, UUID routeId, Route route, @Nullable Request request) {
        IndexedOrders orders = IndexedOrders.of(route, request);
        stored.then(() -> {
            routes.index(routeId, orders);
            routes.relabel(routeId, route);
        });
    }

    @SuppressWarnings("ReferenceEquality")
    private byte[] route(byte[] packed, Redaction redaction, int revision) {
        Route route = documents.route(packed).read();
        Route next = redaction.route(route, revision);
        return next == route ? packed : Documents.pack(next);
    }

    @SuppressWarnings("ReferenceEquality")
    private byte[] findings(byte[] packed, Redaction redaction) {
        Findings findings = documents.findings(packed);
        Findings next = redaction.findings(findings);
        return next == findings ? packed : requireNonNull(StoredFindings.pack(next));
    }

    private byte[] text(byte[] packed, UnaryOperator<byte[]> change) {
        byte[] json = documents.unpacked(packed);
        byte[] next = change.apply(json);
        return Arrays.equals(next, json) ? packed : Packing.pack(next);
    }

    private RequestRedactor redactor(Redaction redaction, int revision) {
        return new RequestRedactor(redaction, revision, budget::reserve);
    }
}
