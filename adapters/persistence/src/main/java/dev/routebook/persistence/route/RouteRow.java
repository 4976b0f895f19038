package dev.routebook.persistence.route;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.model.Cause;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.domain.check.Rules;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.persistence.column.ExternalIdColumns;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.column.WordColumns;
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
    String timeZone;

    @Nullable
    String planStatus;

    @Nullable
    Integer amendCount;

    boolean staleCost;
    int rulesVersion;

    String @Nullable [] findingKeys;
    String @Nullable [] shipmentKeys;

    @Embedded
    @Nullable
    WordColumns words;

    /** A lone route's own. */
    @Embedded
    @Nullable
    ExternalIdColumns external;

    /** See {@link StopColumns}. They are {@code null} until a route of an earlier release has been indexed again. */
    Integer @Nullable [] stopPositions;

    /** Likewise. */
    Integer @Nullable [] shipmentIndexes;

    boolean missesSoftWindow;

    byte @Nullable [] orderLabels;
    byte @Nullable [] findings;
    byte[] document;

    public static RouteRow first(
            UUID id, @Nullable UUID planId, Filing filing, PackedRoute route, String actor, Instant time) {
        RouteRow row = new RouteRow();
        row.id = id;
        row.planId = planId;
        row.updateTime = time;

        row.file(filing);
        row.external = planId == null ? ExternalIdColumns.of(filing.externalId()) : null;
        row.revise(route, Cause.CREATE, actor, time);
        return row;
    }

    /** A change that makes no revision. */
    public void refile(Filing filing) {
        file(filing);
        amendCount = requireNonNullElse(amendCount, 0) + 1;
    }

    public boolean isFiledAs(StoredRoute seen) {
        return fleet.equals(seen.fleet().name())
                && timeZone.equals(seen.timeZone().getId())
                && StoredText.unescapeAll(tags).equals(seen.tags());
    }

    private void file(Filing filing) {
        tag(filing.tags());
        planStatus = statusColumn(filing.status());
        fleet = filing.fleet().name();
        timeZone = filing.timeZone().getId();
    }

    /** Most routes are active, and their column then takes no room. */
    static @Nullable String statusColumn(Status status) {
        return status == Status.ACTIVE ? null : status.name();
    }

    public void revise(PackedRoute packed, Cause why, String who, Instant when) {
        revision++;
        // Replicas' clocks differ, but a history only runs forward.
        updateTime = Spans.max(updateTime, when);
        cause = why.name();
        actor = StoredText.escape(who);
        describe(packed.checked());
        shipmentKeys = shipmentKeys(packed.checked().route());
        words = packed.orders().words();
        orderLabels = packed.orders().labels();
        stopPositions = packed.orders().stopPositions();
        shipmentIndexes = packed.orders().shipmentIndexes();
        missesSoftWindow = packed.orders().missesSoftWindow();
        findingKeys = StoredFindings.searchKeys(packed.checked().findings());
        findings = packed.findings();
        document = packed.document();
        staleCost = false;
        rulesVersion = Rules.VERSION;
    }

    static String @Nullable [] shipmentKeys(Route route) {
        Set<String> keys = new LinkedHashSet<>();
        route.visits().forEach(visit -> keys.add(StoredText.searchKey(visit.shipmentLabel())));
        return StoredText.nullIfEmpty(keys.toArray(new String[0]));
    }
}
