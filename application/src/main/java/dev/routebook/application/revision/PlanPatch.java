package dev.routebook.application.revision;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.store.Labels;
import dev.routebook.application.store.Standing;
import dev.routebook.application.store.Status;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The labels and the status to give a plan. What is {@code null} stays as it is. */
public record PlanPatch(
        @Nullable String name,
        @Nullable List<String> tags,
        @Nullable Status status,
        @Nullable UUID supersedes) {
    Labels appliedTo(Labels labels) {
        return new Labels(requireNonNullElse(name, labels.name()), requireNonNullElse(tags, labels.tags()));
    }

    @Nullable
    Standing standing() {
        return status == null && supersedes == null
                ? null
                : new Standing(requireNonNullElse(status, Status.ACTIVE), supersedes);
    }
}
