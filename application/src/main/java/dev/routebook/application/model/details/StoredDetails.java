package dev.routebook.application.model.details;

import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.Slot;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of an order beside its plan.
 *
 * @param own as they were set
 * @param taskId VROOM's id for it, or empty
 */
public record StoredDetails(
        int addedIn,
        Details own,
        String taskId,
        @Nullable Slot slot,
        @Nullable Erased erased) {
    public static final StoredDetails NONE = new StoredDetails(0, Details.NONE, "", null, null);

    public record Erased(Instant time, String actor) {}

    /** As they are shown. */
    public Details details() {
        return own.orReferenced(taskId);
    }
}
