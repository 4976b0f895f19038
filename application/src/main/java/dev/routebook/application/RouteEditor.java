package dev.routebook.application;

import dev.routebook.application.revision.RouteReviser;
import dev.routebook.application.revision.RouteReviser.Intent;
import dev.routebook.application.store.Revision;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.route.Estimate;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.schedule.Report;
import dev.routebook.domain.schedule.Reschedule;
import java.util.Optional;

/**
 * Changes a route, checked within its plan, into its next revision.
 *
 * <p>Each method throws {@link Contradiction} if the change brings an ERROR, and {@link Refusal} if there is no such
 * route or the edit is based on another revision.
 */
public final class RouteEditor {
    private final RouteReviser reviser;
    private final Telemetry telemetry;

    public RouteEditor(RouteReviser reviser, Telemetry telemetry) {
        this.reviser = reviser;
        this.telemetry = telemetry;
    }

    /** Always makes a revision, so that of two edits of one revision only the first succeeds. */
    public Edited replace(Edit edit, Route route, Findings fromReading, boolean recompute) {
        return revise(
                UseCase.REPLACE, new Intent(edit, Revision.Cause.REPLACE, fromReading, false), (current, request) -> {
                    // Always a copy: the very route that a plan has would count as untouched.
                    Route sent = Estimate.carriedOver(current, route);
                    return Optional.of(recompute ? new Recompute(request).route(sent) : sent);
                });
    }

    public Edited recompute(Edit edit) {
        return revise(
                UseCase.RECOMPUTE,
                new Intent(edit, Revision.Cause.RECOMPUTE, Findings.NONE, false),
                (route, request) -> ifChanged(route, new Recompute(request).route(route)));
    }

    /** @throws ImpossibleReport if the report can't be about this route */
    public Edited reschedule(Edit edit, Report report, boolean dryRun) {
        return revise(
                UseCase.RESCHEDULE,
                new Intent(edit, Revision.Cause.RESCHEDULE, Findings.NONE, dryRun),
                (route, request) -> ifChanged(route, Reschedule.of(route, report, request)));
    }

    private Edited revise(UseCase useCase, Intent intent, RouteReviser.Change change) {
        Edited edited = telemetry.time(useCase, () -> reviser.revise(intent, change));
        if (edited.after().revision() != edited.before().revision()) {
            telemetry.found(edited.after().findings());
        }
        return edited;
    }

    private static Optional<Route> ifChanged(Route before, Route after) {
        return after.equals(before) ? Optional.empty() : Optional.of(after);
    }
}
