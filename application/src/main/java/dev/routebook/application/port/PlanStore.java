package dev.routebook.application.port;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Page;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.model.Document;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.plan.PlanParts;
import dev.routebook.application.model.plan.PlanRevision;
import dev.routebook.application.model.plan.PlanStamp;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.domain.order.OrderChange;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads plans, each call at one moment. {@link #summary} is the only way in: every other call takes a plan that it has
 * found, and is empty if that has gone since, or has no such revision.
 */
public interface PlanStore {
    /** Of its newest revision. */
    Optional<PlanSummary> summary(Fleets scope, UUID id);

    Optional<StoredPlan> listing(PlanSummary plan, int revision);

    Optional<PlanContents> contents(PlanSummary plan, int revision, boolean withRequest);

    Optional<PlanParts> parts(PlanSummary plan, int revision);

    /** Its newest revision, as far as that differs from one that is known. */
    Optional<PlanParts> partsSince(PlanSummary plan, @Nullable PlanStamp known);

    /** Also empty if the plan had no request then. */
    Optional<Document<Request>> request(PlanSummary plan, int revision);

    /** The files that its revision was converted from. Also empty if it isn't from VROOM, or was stored before they were kept. */
    Optional<VroomOriginal> vroomOriginal(PlanSummary plan, int revision);

    /** Whether any revision after that one has touched its request. */
    boolean hasChangedRequestSince(PlanSummary plan, int revision);

    /** The first request that the plan had. Empty if that has never changed, or it has had none. */
    Optional<Document<Request>> firstReplacedRequest(PlanSummary plan);

    /** Newest first. */
    Optional<Page<PlanRevision>> revisions(PlanSummary plan, PageRequest page);

    /** What it was handed when it superseded other plans. */
    List<OrderChange> inheritedBy(PlanSummary plan);

    /** The used routes that the plan was stored with, or that a user or a solver replaced them with, the oldest first. */
    List<Sent> sentRoutes(UUID planId);

    /** Whether that is still one of the plan's revisions, and no route has been sent since. */
    boolean hasNothingSentSince(PlanStamp known);

    /**
     * Routes as they were sent, and the request that the plan had then or got next.
     *
     * @param request fetches it, and gives nothing if the plan has gone. Ask in order, so that each document is read once
     * @param hasSamePlaces whether the plan's newest request would do as well
     */
    record Sent(List<Document<Route>> routes, Supplier<Optional<Request>> request, boolean hasSamePlaces) {}
}
