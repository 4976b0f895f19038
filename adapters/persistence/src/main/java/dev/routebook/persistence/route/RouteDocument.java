package dev.routebook.persistence.route;

import dev.routebook.application.store.StoredRoute;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.StoredFindings;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.UUID;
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
        Instant updateTime,
        byte @Nullable [] findings,
        byte[] document) {
    StoredRoute open(Documents documents) {
        return new StoredRoute(
                id,
                planId,
                revision,
                StoredText.unescapeAll(tags),
                Ids.timeOf(id),
                updateTime,
                StoredFindings.unpack(findings),
                documents.route(document));
    }
}
