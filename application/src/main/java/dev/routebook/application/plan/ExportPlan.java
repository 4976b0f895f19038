package dev.routebook.application.plan;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.day.Standings;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.port.PlanStore;
import dev.routebook.domain.day.Standing;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.plan.VroomOriginal;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gathers what an export shows. */
@Singleton
public final class ExportPlan {
    /** @param day how its orders stand now, whichever revision is exported */
    public record Export(
            PlanContents plan, Standing day, @Nullable VroomOriginal vroom) {}

    private final Lookup lookup;
    private final Standings standings;
    private final PlanStore plans;

    public ExportPlan(Lookup lookup, Standings standings, PlanStore plans) {
        this.plans = plans;
        this.lookup = lookup;
        this.standings = standings;
    }

    @Measured(UseCase.READ_PLAN)
    public Export of(Caller caller, UUID id, @Nullable Integer revision, boolean withDay, boolean withFiles) {
        PlanContents plan = lookup.contents(caller, id, revision, true);
        return new Export(
                plan,
                withDay ? standings.ofPlan(caller, plan.summary(), plan::readRequest) : Standing.NONE,
                withFiles && plan.summary().source() == Source.VROOM
                        ? plans.vroomOriginal(plan.summary(), plan.summary().revision())
                                .orElse(null)
                        : null);
    }
}
