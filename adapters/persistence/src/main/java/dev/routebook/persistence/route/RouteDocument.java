package dev.routebook.persistence.route;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.store.Document;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.route.Route;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.Documents;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns that reading one revision needs. */
// A query's result, never compared.
@SuppressWarnings("ArrayRecordComponent")
@RegisterForReflection
public record RouteDocument(
        UUID id,
        @Nullable UUID planId,
        int revision,
        String @Nullable [] tags,
        @Nullable Integer retagCount,
        Instant updateTime,
        byte @Nullable [] findings,
        byte[] document) {
    public StoredRoute open(Documents documents) {
        return open(documents, documents.route(document));
    }

    public static List<StoredRoute> openAll(List<RouteDocument> rows, Documents documents) {
        List<Document<Route>> routes =
                documents.routes(rows.stream().map(RouteDocument::document).toList());
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).open(documents, routes.get(i)))
                .toList();
    }

    public RouteDocument with(byte @Nullable [] otherFindings) {
        return new RouteDocument(id, planId, revision, tags, retagCount, updateTime, otherFindings, document);
    }

    private StoredRoute open(Documents documents, Document<Route> route) {
        return new StoredRoute(
                id,
                planId,
                revision,
                StoredText.unescapeAll(tags),
                Ids.timeOf(id),
                updateTime,
                documents.findings(findings),
                route,
                requireNonNullElse(retagCount, 0));
    }
}
