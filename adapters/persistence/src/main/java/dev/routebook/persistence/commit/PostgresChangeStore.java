package dev.routebook.persistence.commit;

import dev.routebook.application.model.event.Event;
import dev.routebook.application.port.Change;
import dev.routebook.application.port.ChangeStore;
import dev.routebook.persistence.Database;
import dev.routebook.persistence.details.DetailsWrites;
import dev.routebook.persistence.details.PostgresAttachments;
import dev.routebook.persistence.details.PostgresTrackingLinks;
import dev.routebook.persistence.event.Outbox;
import dev.routebook.persistence.expiry.PostgresExpiry;
import dev.routebook.persistence.progress.LinkRepository;
import dev.routebook.persistence.progress.ProgressWrites;
import dev.routebook.persistence.redaction.RedactionWrites;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A write first checks and locks all that it depends on, and claims its key. So one that fails has written nothing. */
@Singleton
final class PostgresChangeStore implements ChangeStore {
    private final Database database;
    private final PlanWrites plans;
    private final RevisionWrites revisions;
    private final LoneRouteWrites routes;
    private final ProgressWrites progress;
    private final LinkRepository links;
    private final PostgresExpiry expiry;
    private final Outbox outbox;
    private final OrderWrites orders;
    private final DetailsWrites details;
    private final PostgresTrackingLinks trackingLinks;
    private final PostgresAttachments attachments;
    private final RedactionWrites redactions;

    PostgresChangeStore(
            Database database,
            PlanWrites plans,
            RevisionWrites revisions,
            LoneRouteWrites routes,
            ProgressWrites progress,
            LinkRepository links,
            PostgresExpiry expiry,
            Outbox outbox,
            OrderWrites orders,
            DetailsWrites details,
            PostgresTrackingLinks trackingLinks,
            PostgresAttachments attachments,
            RedactionWrites redactions) {
        this.orders = orders;
        this.details = details;
        this.trackingLinks = trackingLinks;
        this.attachments = attachments;
        this.redactions = redactions;
        this.database = database;
        this.plans = plans;
        this.revisions = revisions;
        this.routes = routes;
        this.progress = progress;
        this.links = links;
        this.expiry = expiry;
        this.outbox = outbox;
    }

    @Override
    public boolean commit(Change change, List<Event> events) {
        BooleanSupplier write = prepared(change);
        return database.transaction(() -> {
            boolean holds = write.getAsBoolean();
            if (holds) {
                outbox.add(events);
            }
            return holds;
        });
    }

    /** Documents are written and compressed now, so that this work holds no connection. */
    private BooleanSupplier prepared(Change change) {
        if (change instanceof Change.NewPlan it) {
            return plans.prepare(it);
        } else if (change instanceof Change.RevisePlan it) {
            return revisions.prepare(it);
        } else if (change instanceof Change.RefilePlan it) {
            return () -> plans.refile(it);
        } else if (change instanceof Change.RemovePlan it) {
            return () -> plans.remove(it);
        } else if (change instanceof Change.NewLoneRoute it) {
            return routes.prepare(it);
        } else if (change instanceof Change.ReviseLoneRoute it) {
            return routes.prepare(it);
        } else if (change instanceof Change.RefileLoneRoute it) {
            return () -> routes.refile(it);
        } else if (change instanceof Change.RemoveLoneRoute it) {
            return () -> routes.remove(it);
        } else if (change instanceof Change.Reports it) {
            return () -> progress.write(it);
        } else if (change instanceof Change.Look it) {
            return () -> progress.write(it);
        } else if (change instanceof Change.NewLink it) {
            return () -> links.add(it.link(), it.digest());
        } else if (change instanceof Change.NewLinks it) {
            // The first locks their plan, so either it fails or none does.
            return () -> it.links().stream().allMatch(one -> links.add(one.link(), one.digest()));
        } else if (change instanceof Change.SetDetails it) {
            return orders.prepare(it);
        } else if (change instanceof Change.Promise it) {
            return () -> orders.promise(it);
        } else if (change instanceof Change.SetDriver it) {
            return () -> details.name(it.routeId(), it.fleet(), it.driver());
        } else if (change instanceof Change.NewAttachment it) {
            return () -> attachments.add(it);
        } else if (change instanceof Change.NewTrackingLinks it) {
            return () -> orders.link(it);
        } else if (change instanceof Change.RemoveTrackingLink it) {
            return () -> trackingLinks.remove(it.id());
        } else if (change instanceof Change.Erase it) {
            return redactions.prepare(it);
        } else if (change instanceof Change.RemoveGeometry it) {
            return redactions.prepare(it);
        } else if (change instanceof Change.RemoveLink it) {
            return () -> links.remove(it.routeId(), it.id(), it.time());
        }
        Change.Expire it = (Change.Expire) change;
        return () -> expiry.deleteIfIdle(it.idle(), it.since());
    }
}
