package dev.routebook.bootstrap;

import dev.routebook.application.Budget;
import dev.routebook.application.Routes;
import dev.routebook.application.progress.Following;
import dev.routebook.application.progress.LinkStore;
import dev.routebook.application.progress.Links;
import dev.routebook.application.progress.Reporting;
import dev.routebook.application.progress.Watch;
import dev.routebook.application.revision.Drafter;
import dev.routebook.application.revision.PlanHistory;
import dev.routebook.application.revision.Replanning;
import dev.routebook.application.revision.Reviser;
import dev.routebook.application.revision.Surveys;
import dev.routebook.application.store.ReportStore;
import dev.routebook.application.store.RouteStore;
import dev.routebook.application.telemetry.Telemetry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Gives the use cases of a day under way their adapters. */
@Singleton
final class DayUseCases {

    private final Reviser reviser;
    private final Clock clock;
    private final Telemetry telemetry;

    DayUseCases(Reviser reviser, Clock clock, Telemetry telemetry) {
        this.reviser = reviser;
        this.clock = clock;
        this.telemetry = telemetry;
    }

    @Produces
    @Singleton
    Following following(ReportStore reports, RouteStore routes, Surveys surveys, Budget budget) {
        return new Following(reports, routes, reviser, surveys, clock, budget, telemetry);
    }

    @Produces
    @Singleton
    Reporting reporting(ReportStore reports, Following following) {
        return new Reporting(reports, following, reviser, clock, telemetry);
    }

    @Produces
    @Singleton
    Replanning replanning(Drafter drafter, PlanHistory history) {
        return new Replanning(drafter, reviser, history, clock, telemetry);
    }

    @Produces
    @Singleton
    Links links(LinkStore store, Routes routes) {
        return new Links(store, routes, clock, telemetry);
    }

    @Produces
    @Singleton
    Watch watch(ReportStore reports, Following following, Budget budget) {
        return new Watch(reports, following, clock, budget, telemetry);
    }
}
