package dev.routebook.application.change.day;

import dev.routebook.application.call.HeapAllowance;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.PlanTravel;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.application.port.JournalStore;
import dev.routebook.application.port.ReportStore;
import dev.routebook.domain.day.Day;
import dev.routebook.domain.forecast.Forecaster;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** Gives work on an open plan its day. */
@Singleton
public final class PlanDays {
    private final ReportStore reports;
    private final JournalStore journal;
    private final PlanTravel travel;
    private final MemoryBudget budget;
    private final DetailsStore details;

    public PlanDays(
            ReportStore reports, JournalStore journal, PlanTravel travel, MemoryBudget budget, DetailsStore details) {
        this.details = details;
        this.reports = reports;
        this.journal = journal;
        this.travel = travel;
        this.budget = budget;
    }

    public PlanFacts factsOf(OpenPlan plan) {
        return new PlanFacts(reports, journal, details, plan);
    }

    /** For work that is too short to wait for a turn. It may be done again, once a router has been asked. */
    public <T> T with(OpenPlan plan, PlanFacts facts, Moment moment, Function<Day, T> work) {
        return travel.covering(
                plan,
                estimator -> work.apply(Day.of(
                        plan.plan(),
                        new Forecaster(plan.request(), estimator, new HeapAllowance(budget)),
                        facts.knownAt(moment),
                        moment.at())));
    }
}
