package dev.routebook.persistence.route;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.store.Document;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.Status;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.column.WordColumns;
import dev.routebook.persistence.document.Packing;
import dev.routebook.persistence.document.StoredFindings;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A route's newest revision, whole. */
@Entity
@Table(name = "route")
@SuppressWarnings("NullAway.Init")
public class RouteRow extends RouteColumns {
    Instant updateTime;
    String cause;
    String actor;

    @Nullable
    String planStatus;

    @Nullable
    Integer retagCount;

    String @Nullable [] findingKeys;
    String @Nullable [] shipmentKeys;

    @Embedded
    @Nullable
    WordColumns words;

    byte @Nullable [] orderLabels;
    byte @Nullable [] findings;
    byte[] document;

    public static RouteRow first(UUID id, @Nullable UUID planId, PackedRoute route, Filing filing) {
        RouteRow row = new RouteRow();
        row.id = id;
        row.planId = planId;
        row.updateTime = Ids.timeOf(id);
        row.planStatus = planId == null ? null : statusColumn(filing.standing().status());
        row.tag(filing.labels().tags());
        row.revise(route, Revision.Cause.CREATE, filing.actor(), row.updateTime);
        return row;
    }

    /** For a vehicle that the plan's response left out. It has no revision yet. */
    public static RouteRow added(UUID id, PlanSummary plan) {
        RouteRow row = new RouteRow();
        row.id = id;
        row.planId = plan.id();
        row.updateTime = plan.updateTime();
        row.planStatus = statusColumn(plan.status());
        row.tag(plan.labels().tags());
        return row;
    }

    /** Most routes are active, and their column then takes no room. */
    public static @Nullable String statusColumn(Status status) {
        return status == Status.ACTIVE ? null : status.name();
    }

    public void revise(PackedRoute packed, Revision.Cause why, String who, Instant when) {
        revision++;
        // Replicas' clocks differ, but a history only runs forward.
        updateTime = Spans.max(updateTime, when);
        cause = why.name();
        actor = StoredText.escape(who);
        describe(packed.checked());
        shipmentKeys = shipmentKeys(packed.checked().route());
        words = packed.orders().words();
        orderLabels = packed.orders().labels();
        findingKeys = StoredFindings.searchKeys(packed.checked().findings());
        findings = packed.findings();
        document = packed.document();
    }

    /** The revision that {@code packed} has just become. Nothing is read again, so nothing can be refused. */
    public StoredRoute toStored(PackedRoute packed) {
        return new StoredRoute(
                id,
                planId,
                revision,
                StoredText.unescapeAll(tags),
                Ids.timeOf(id),
                updateTime,
                packed.checked().findings(),
                Document.of(packed.checked().route(), () -> Packing.unpack(packed.document())),
                requireNonNullElse(retagCount, 0));
    }

    private static String @Nullable [] shipmentKeys(Route route) {
        Set<String> keys = new LinkedHashSet<>();
        route.visits().forEach(visit -> keys.add(StoredText.searchKey(visit.shipmentLabel())));
        return StoredText.nullIfEmpty(keys.toArray(new String[0]));
    }
}
