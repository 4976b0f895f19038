package dev.routebook.application.port;

import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.route.Opaque;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a revision does to its plan's request. Only one that is attached is stored whole. */
public sealed interface RequestChange {
    /** @param concerned the routes that it concerns, though they get no revision. Their labels stay */
    record Amend(List<Amendment> amendments, Set<UUID> concerned) implements RequestChange {}

    /** @param vroom if it is made of VROOM's input */
    record Attach(Opaque json, @Nullable VroomOriginal vroom) implements RequestChange {}

    /**
     * It becomes what it was at that revision, which may have had none.
     *
     * @param then what is done to that: vehicles that were added since stay, withdrawn, so that their routes do
     */
    record Restore(int revision, List<Amendment> then) implements RequestChange {}
}
