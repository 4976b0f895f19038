package dev.routebook.persistence.route;

import dev.routebook.application.store.Revision;
import dev.routebook.persistence.column.MetricsColumns;
import dev.routebook.persistence.column.StoredNames;
import dev.routebook.persistence.column.StoredText;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Any revision, the newest included: a row of a view. */
@Entity
@Immutable
@Table(name = "any_revision")
@IdClass(RevisionRow.Identity.class)
@SuppressWarnings("NullAway.Init")
public class RevisionRow {
    public record Identity(UUID routeId, int revision) {}

    /** The columns that a list of revisions needs. */
    @RegisterForReflection
    public record Listed(
            int revision,
            Instant createTime,
            String cause,
            String actor,
            @Nullable MetricsColumns metrics,
            double totalCost) {
        Revision toRevision() {
            return new Revision(
                    revision,
                    createTime,
                    StoredNames.cause(cause),
                    StoredText.unescape(actor),
                    MetricsColumns.toMetrics(metrics),
                    totalCost);
        }
    }

    @Id
    UUID routeId;

    @Id
    int revision;

    /** As in {@link AnyRouteRow}. */
    @Nullable
    UUID bundle;

    Instant createTime;
    String cause;
    String actor;
    double totalCost;

    @Embedded
    @Nullable
    MetricsColumns metrics;

    byte @Nullable [] findings;
    byte[] document;
}
