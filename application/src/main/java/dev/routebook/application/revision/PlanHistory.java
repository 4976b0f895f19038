package dev.routebook.application.revision;

import dev.routebook.application.search.Page;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.PlanContents;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.request.Request;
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
}
