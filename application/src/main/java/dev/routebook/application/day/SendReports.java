package dev.routebook.application.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.day.Forecasts;
import dev.routebook.application.model.Ids;
import dev.routebook.application.model.Status;
import dev.routebook.application.model.day.StoredReport;
import dev.routebook.domain.report.SentReport;
import dev.routebook.domain.timeline.ImpossibleDelay;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Takes what a driver reports: all of it or nothing. A report that repeats a known one, with its id, is passed over. */
@Singleton
public final class SendReports {
    private final ReportLogChange change;

    private final Ids ids;
    private final SeenStops stops;
    private final Forecasts forecasts;

    public SendReports(ReportLogChange change, Ids ids, SeenStops stops, Forecasts forecasts) {
        this.forecasts = forecasts;
        this.stops = stops;

        this.change = change;
        this.ids = ids;
    }

    /**
     * @throws ImpossibleDelay if one can't be true
     * @throws Refusal if its stop isn't on the route, its id is another's, or the route takes no reports
     */
    @Measured(UseCase.REPORT)
    public ReportedRoute send(Caller caller, LinkedRoutes.Leads leads, List<SentReport> sent) {
        return change.make(caller, leads.routeId(), route -> {
            List<StoredReport> added = new Intake(
                            route,
                            caller,
                            ids.now(),
                            stops.on(caller, route, leads.formerId()),
                            forecasts.erased(route))
                    .newAmong(sent);
            Status status = route.reported().status();
            if (!added.isEmpty() && status != Status.ACTIVE) {
                throw Refusal.conflict(
                        Refusal.Clash.NOT_ACTIVE,
                        "Only an active plan's routes take reports, and this one's plan is " + status
                                + ". Nothing was stored. "
                                + (status == Status.DRAFT
                                        ? "Make it active with a PATCH of its status."
                                        : "Send them to the plan that has taken its place, or bring this one back with a PATCH of its status."));
            }
            return Stream.concat(route.log().reports().stream(), added.stream()).toList();
        });
    }
}
