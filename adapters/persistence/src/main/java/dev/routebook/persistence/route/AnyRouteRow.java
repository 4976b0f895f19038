package dev.routebook.persistence.route;

import dev.routebook.persistence.column.Ids;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A route's newest revision, whether it has a row or is {@linkplain BundleRow bundled}: a row of a view. */
@Entity
@Immutable
@Table(name = "any_route")
@SuppressWarnings("NullAway.Init")
public class AnyRouteRow {
    @Id
    UUID id;

    /** A look-up by id names it too, as {@link Ids#bundleOf} gives it, so that only that one is opened. */
    @Nullable
    UUID bundle;

    @Nullable
    UUID planId;

    int revision;
    String @Nullable [] tags;

    @Nullable
    Integer retagCount;

    Instant updateTime;
    byte @Nullable [] findings;
    byte[] document;
}
