package dev.routebook.application;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.RouteStore;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.schedule.ImpossibleReport;
import dev.routebook.domain.schedule.Report;
import dev.routebook.domain.schedule.Reschedule;
import java.util.function.Function;

/**
 * Changes a route, checked within its plan, into its next revision.
 *
 * <p>Each method throws {@link Contradiction} if the result has an ERROR, and {@link Refusal} if there is no such
 * route or the edit is based on another revision.
 */
public final class RouteEditor {
    private final RouteStore store;
    private final Telemetry telemetry;

    public RouteEditor(RouteStore store, Telemetry telemetry) {
        this.store = store;
        this.telemetry = telemetry;
    }

    /** Always makes a revision, so that of two edits of one revision only the first succeeds. */
    public Edited replace(Edit edit, Route route, Findings fromReading, boolean recompute) {
        return edit(UseCase.REPLACE, edit, current -> {
            Route replacement = recompute ? new Recompute(current.request()).route(route) : route;
            return current.save(replacement, fromReading, Revision.Cause.REPLACE, edit.actor());
        });
    }

    public Edited recompute(Edit edit) {
        return edit(UseCase.RECOMPUTE, edit, current -> {
            Route recomputed = new Recompute(current.request()).route(current.route());
            return recomputed.equals(current.route())
                    ? current.leave()
                    : current.save(recomputed, Findings.NONE, Revision.Cause.RECOMPUTE, edit.actor());
        });
    }

    /** @throws ImpossibleReport if the report can't be about this route */
    public Edited reschedule(Edit edit, Report report, boolean dryRun) {
        return edit(UseCase.RESCHEDULE, edit, current -> {
            Route moved = Reschedule.of(current.route(), report, current.request());
            if (moved.equals(current.route())) {
                return current.leave();
            }
            return dryRun
                    ? current.preview(moved)
                    : current.save(moved, Findings.NONE, Revision.Cause.RESCHEDULE, edit.actor());
        });
    }

    private Edited edit(UseCase useCase, Edit edit, Function<RouteUnderEdit, Edited> work) {
        Edited edited = telemetry
                .time(
                        useCase,
                        () -> store.edit(edit.routeId(), draft -> {
                            if (!edit.basedOn().test(draft.current().revision())) {
                                throw Refusal.stale(draft.current().revision());
                            }
                            return work.apply(new RouteUnderEdit(draft));
                        }))
                .orElseThrow(() -> Refusal.noSuch("route", edit.routeId()));
        if (edited.after().revision() != edited.before().revision()) {
            telemetry.found(edited.after().findings());
        }
        return edited;
    }
}
