package dev.routebook.application.store;

import dev.routebook.application.refusal.Refusal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The status that a plan is given.
 *
 * @param supersedes an active plan that this one replaces
 */
public record Standing(Status status, @Nullable UUID supersedes) {
    public static final Standing ACTIVE = new Standing(Status.ACTIVE, null);

    public Standing {
        if (status == Status.SUPERSEDED) {
            throw Refusal.invalid(
                    "status must be ACTIVE or DRAFT. A plan becomes SUPERSEDED when another supersedes it.");
        }
        if (supersedes != null && status != Status.ACTIVE) {
            throw Refusal.invalid("A plan that supersedes another takes its place, so its status must be ACTIVE.");
        }
    }
}
