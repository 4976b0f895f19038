package dev.routebook.persistence.route;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.domain.route.Route;
import dev.routebook.persistence.column.ExternalIdColumns;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.Restated;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.time.ZoneId;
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
        String fleet,
        String timeZone,
        @Nullable Integer amendCount,
        Instant updateTime,
        byte @Nullable [] findings,
        double totalCost,
        boolean lacksCost,
        boolean staleCost,
        byte[] document,
        @Nullable ExternalIdColumns external) {
    public StoredRoute open(Documents documents) {
        return open(documents, routesOf(List.of(this), documents).get(0));
    }

    /** Only their routes. */
    public static List<Document<Route>> routesOf(List<RouteDocument> rows, Documents documents) {
        List<Document<Route>> stored =
                documents.routes(rows.stream().map(RouteDocument::document).toList());
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).staleCost ? Restated.withoutCost(stored.get(i)) : stored.get(i))
                .toList();
    }

    public static List<StoredRoute> openAll(List<RouteDocument> rows, Documents documents) {
        List<Document<Route>> routes = routesOf(rows, documents);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).open(documents, routes.get(i)))
                .toList();
    }

    public RouteDocument with(byte @Nullable [] otherFindings, double otherCost, boolean lacksIt) {
        return new RouteDocument(
                id,
                planId,
                revision,
                tags,
                fleet,
                timeZone,
                amendCount,
                updateTime,
                otherFindings,
                otherCost,
                lacksIt,
                staleCost,
                document,
                external);
    }

    private StoredRoute open(Documents documents, Document<Route> route) {
        return new StoredRoute(
                id,
                planId,
                revision,
                StoredText.unescapeAll(tags),
                new Fleet(fleet),
                ZoneId.of(timeZone),
                updateTime,
                documents.findings(findings),
                lacksCost ? null : totalCost,
                route,
                requireNonNullElse(amendCount, 0),
                ExternalIdColumns.toId(external));
    }
}
