package dev.routebook.application.plan;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.plan.PlanDiff;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Says what changed between two plans, or two revisions of one. */
@Singleton
public final class ComparePlans {
    private final Lookup lookup;

    public ComparePlans(Lookup lookup) {
        this.lookup = lookup;
    }

    @Measured(UseCase.DIFF)
    public PlanDiff plans(Caller caller, UUID from, UUID to) {
        return PlanDiff.between(lookup.contents(caller, from, null, true), lookup.contents(caller, to, null, true));
    }

    /**
     * @param from by default the revision before {@code to}
     * @param to by default the newest
     */
    @Measured(UseCase.DIFF)
    public PlanDiff revisions(Caller caller, UUID id, @Nullable Integer from, @Nullable Integer to) {
        PlanContents after = lookup.contents(caller, id, to, true);
        int before = requireNonNullElse(from, Math.max(1, after.summary().revision() - 1));
        return PlanDiff.between(lookup.contents(caller, id, before, true), after);
    }
}
