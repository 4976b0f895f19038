package dev.routebook.persistence.route;

import dev.routebook.application.store.Filing;
import dev.routebook.application.store.Revision;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.route.Route;
import dev.routebook.persistence.column.Ids;
import dev.routebook.persistence.column.StoredText;
import dev.routebook.persistence.document.Documents;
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
    String @Nullable [] shipmentKeys;
    byte[] document;

    public static RouteRow first(UUID id, @Nullable UUID planId, CheckedRoute route, Filing filing) {
        RouteRow row = new RouteRow();
        row.id = id;
        row.planId = planId;
        row.tag(filing.labels().tags());
        row.revise(route, Revision.Cause.CREATE, filing.actor(), Ids.timeOf(id));
        return row;
    }

    void revise(CheckedRoute checked, Revision.Cause why, String who, Instant when) {
        Route route = checked.route();
        revision++;
        updateTime = when;
        cause = why.name();
        actor = StoredText.escape(who);
        describe(checked);
        shipmentKeys = shipmentKeys(route);
        document = Documents.pack(route);
    }

    RouteDocument toDocument() {
        return new RouteDocument(id, planId, revision, tags, updateTime, findings, document);
    }

    private static String @Nullable [] shipmentKeys(Route route) {
        Set<String> keys = new LinkedHashSet<>();
        route.visits().forEach(visit -> keys.add(StoredText.searchKey(visit.shipmentLabel())));
        return StoredText.nullIfEmpty(keys.toArray(new String[0]));
    }
}
