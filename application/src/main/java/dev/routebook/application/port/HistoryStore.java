package dev.routebook.application.port;

import dev.routebook.application.model.learning.PlanHistory;
import dev.routebook.application.model.plan.PlanSummary;
import java.util.Optional;

/** Reads what a plan's revisions changed, and nothing that they left as it was. */
public interface HistoryStore {
    /** Up to the summary's revision, which has a request. Empty if the plan has gone. */
    Optional<PlanHistory> of(PlanSummary plan);
}
