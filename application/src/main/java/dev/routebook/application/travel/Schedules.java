package dev.routebook.application.travel;

import dev.routebook.application.Budget;
import dev.routebook.application.Submission;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.domain.draft.Scheduling;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.travel.SolverLegs;
import java.util.List;

/** Works a plan out from its order of stops alone. */
public final class Schedules {
    /** What timing a visit takes, with its leg and the visit that results. */
    public static final int BYTES_PER_VISIT = 3_000;

    private final Surveyor surveyor;
    private final Budget budget;
    private final Telemetry telemetry;

    public Schedules(Surveyor surveyor, Budget budget, Telemetry telemetry) {
        this.surveyor = surveyor;
        this.budget = budget;
        this.telemetry = telemetry;
    }

    /** @throws Refusal if it comes without its request */
    public Submission of(Submission sent) {
        Request request = sent.request();
        if (request == null) {
            throw withoutRequest();
        }
        budget.reserve(BYTES_PER_VISIT
                * sent.plan().routes().stream()
                        .mapToLong(route -> route.visits().size())
                        .sum());
        Plan plan = telemetry.time(
                Telemetry.UseCase.SCHEDULE,
                () -> surveyor.covering(
                        new Geography(List.of(new SolverLegs.Solved(sent.plan().routes(), request))),
                        estimator -> Scheduling.of(sent.plan(), request, estimator)));
        return sent.with(plan);
    }

    public static Refusal withoutRequest() {
        return Refusal.conflict(
                Refusal.Clash.NO_REQUEST,
                "schedule=true needs the plan's request. Send both, as {\"request\": …, \"response\": {\"routes\": […]}}.");
    }
}
