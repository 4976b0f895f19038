package dev.routebook.application.revision;

import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads plans as they are, or as they were at a revision. A revision of {@code null} is the newest. Each call sees one
 * moment, and is empty if there is no such plan or revision.
 */
public interface PlanHistory {
    Optional<StoredPlan> find(UUID id, @Nullable Integer revision);

    Optional<PlanContents> contents(UUID id, @Nullable Integer revision, boolean withRequest);

    /** Also empty if the plan had no request then. */
    Optional<Document<Request>> request(UUID id, @Nullable Integer revision);

    /** The findings that belonged to no single route. */
    Optional<Findings> ownFindings(UUID id, int revision);

    /** Newest first. */
    Optional<Page<PlanRevision>> revisions(UUID id, PageRequest page);

    /** All of one revision. */
    Optional<PlanChanges.Parts> parts(UUID id, int revision);

    /** That revision's request, with these changes made in its document. */
    Optional<Opaque> amendedRequest(UUID id, int revision, List<Amendment> amendments);

    /**
     * Routes as they were sent, and the request that the plan had then or got next.
     *
     * @param request {@code null} if that is still its request
     */
    record Sent(List<Document<Route>> routes, @Nullable Document<Request> request) {}

    /** The used routes that the plan was stored with or that replaced them, the oldest first. */
    List<Sent> sentRoutes(UUID id);
}
