package dev.routebook.application.revision;

import dev.routebook.application.store.Document;
import dev.routebook.application.travel.Geography;
import dev.routebook.application.travel.Surveyor;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Roads;
import dev.routebook.domain.travel.SolverLegs;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives work on a stored plan its travel: the solver's legs from the plan's whole history, and the router's. */
public final class Surveys {

    private static final SolverLegs NO_LEGS = new SolverLegs(List.of());

    private final PlanHistory history;
    private final Surveyor surveyor;

    public Surveys(PlanHistory history, Surveyor surveyor) {
        this.history = history;
        this.surveyor = surveyor;
    }

    /** @param plan {@code null} for a lone route, which has no legs but its own */
    public <T> T covering(@Nullable OpenPlan plan, Function<Estimator, T> work) {
        Request request = plan == null ? null : plan.request();
        return plan == null || request == null
                ? work.apply(new Estimator(NO_LEGS, Roads.NO_ROUTER))
                : surveyor.covering(plan.geography().get(() -> geographyOf(plan, request)), work);
    }

    private Geography geographyOf(OpenPlan plan, Request newest) {
        if (plan.summary().revision() == 1 && plan.routes().stream().allMatch(route -> route.revision() == 1)) {
            return new Geography(List.of(new SolverLegs.Solved(plan.plan().routes(), newest)));
        }
        return new Geography(history.sentRoutes(plan.summary().id()).stream()
                .map(sent -> new SolverLegs.Solved(
                        sent.routes().stream().map(Document::read).toList(),
                        sent.request() == null ? newest : sent.request().read()))
                .toList());
    }
}
