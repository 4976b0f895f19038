package dev.routebook.application.port;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.IdempotencyKey;
import dev.routebook.application.model.day.Carrying;
import dev.routebook.application.model.day.Link;
import dev.routebook.application.model.day.Outlook;
import dev.routebook.application.model.day.ReportLog;
import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.model.details.Driver;
import dev.routebook.application.model.details.NewDetails;
import dev.routebook.application.model.details.Picture;
import dev.routebook.application.model.details.TrackingLink;
import dev.routebook.application.model.plan.Handover;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.order.OrderKey;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.redaction.Tenure;
import dev.routebook.domain.route.Opaque;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What can be written. Each holds only while what it has seen stays as it was, and while its key is unused. */
public sealed interface Change {
    record NewPlan(
            PlanSummary summary,
            CheckedPlan plan,
            @Nullable Opaque request,
            @Nullable VroomOriginal vroom,
            String actor,
            @Nullable IdempotencyKey key,
            @Nullable Handover handover,
            List<NewDetails> details)
            implements Change {}

    /**
     * @param revised the routes that get a revision of their own, by id, new ones included
     * @param reassessed the other routes whose findings or cost change
     * @param requestChange {@code null} if the request stays
     * @param reportVersions those that the revised routes must still have; 0 for one that isn't listed
     */
    record RevisePlan(
            PlanSummary seen,
            PlanSummary next,
            Cause cause,
            String actor,
            CheckedPlan plan,
            Map<UUID, CheckedRoute> revised,
            Map<UUID, CheckedRoute> reassessed,
            @Nullable RequestChange requestChange,
            @Nullable IdempotencyKey key,
            Map<UUID, Integer> reportVersions,
            DayPart day)
            implements Change {}

    /**
     * What a revision means for its plan's day.
     *
     * @param outlooks of the routes that it revises, if the plan is watched
     * @param reports those that have led to it, and are stored with it
     * @param carriedAway the plan's orders that went on in other plans, which must still be the same
     */
    record DayPart(
            List<JournalEntry> journal,
            List<Outlook> outlooks,
            @Nullable Reports reports,
            Carrying carrying,
            Set<Integer> carriedAway) {}

    /** @param needsNoDrivers whether a report that stands, or a link that works at that time, stops it */
    record RefilePlan(
            PlanSummary seen, Filing next, @Nullable Handover handover, boolean needsNoDrivers, Instant time)
            implements Change {}

    /** @param withReports if false, a report that stands stops it */
    record RemovePlan(PlanSummary seen, boolean withReports) implements Change {}

    record NewLoneRoute(
            StoredRoute stored,
            Filing filing,
            CheckedRoute route,
            String actor,
            @Nullable IdempotencyKey key) implements Change {}

    record RefileLoneRoute(StoredRoute seen, Filing next) implements Change {}

    record ReviseLoneRoute(StoredRoute next, CheckedRoute route, Cause cause, String actor, int reportVersion)
            implements Change {}

    /** @param withReports if false, a report that stands stops it */
    record RemoveLoneRoute(StoredRoute seen, boolean withReports) implements Change {}

    /**
     * @param next with reports added at its end, which only an active plan takes, or with one retracted
     * @param planId for a lone route, its own id
     * @param wasFollowed if not, the plan's other routes are watched from now on
     */
    record Reports(UUID planId, Fleet fleet, ReportLog seen, ReportLog next, Outlook outlook, boolean wasFollowed)
            implements Change {}

    /** It is void once a later look has been stored. */
    record Look(Fleet fleet, Outlook outlook) implements Change {}

    /** Only for an active plan, whose routes are watched from then on. The route's links that have expired by then go. */
    // Never compared.
    @SuppressWarnings("ArrayRecordComponent")
    record NewLink(Link link, byte[] digest) implements Change {}

    /** All of one plan. */
    record NewLinks(List<NewLink> links) implements Change {}

    record SetDetails(PlanSummary seen, List<NewDetails> orders, Instant time) implements Change {}

    /** None of the orders may have a slot by then. */
    record Promise(PlanSummary seen, Map<OrderKey, Slot> slots, Instant time) implements Change {}

    record SetDriver(UUID routeId, Fleet fleet, Driver driver) implements Change {}

    /**
     * Its id must be free, its stop have room, and its order not be erased.
     *
     * @param planId for a lone route, its own id
     */
    record NewAttachment(UUID planId, Fleet fleet, Attachment attachment, Picture picture) implements Change {}

    /**
     * The plan's links that have expired by then go.
     *
     * @param digests of their tokens, in the same order
     */
    record NewTrackingLinks(PlanSummary seen, List<TrackingLink> links, List<Opaque> digests, Instant time)
            implements Change {}

    record RemoveTrackingLink(UUID id) implements Change {}

    /**
     * @param orders by plan, in the order of their ids
     * @param standIn what their labels become
     */
    record Erase(Map<PlanSummary, List<Tenure>> orders, String standIn, String actor, Instant time) implements Change {}

    /** @param id a plan's or a lone route's */
    record RemoveGeometry(UUID id) implements Change {}

    record RemoveLink(UUID routeId, UUID id, Instant time) implements Change {}

    /** It waits for no lock. */
    record Expire(Expiry.Idle idle, Instant since) implements Change {}
}
