package dev.routebook.persistence.revision;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A route's own revision and its findings, until a revision of its plan changed either. A trigger writes it. */
@Entity
@Immutable
@Table(name = "replaced_route")
@IdClass(ReplacedRouteRow.Identity.class)
@SuppressWarnings("NullAway.Init")
public class ReplacedRouteRow {
    public record Identity(UUID planId, int replacedIn, UUID routeId) {}

    @Id
    UUID planId;

    @Id
    int replacedIn;

    @Id
    UUID routeId;

    /** 0 if the route wasn't there until then. */
    int revision;

    boolean isRevised;
    byte @Nullable [] findings;
}
