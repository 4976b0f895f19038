package dev.routebook.application;

import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.RouteStore;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.route.Route;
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
        return edit(UseCase.REPLACE, edit, bench -> {
            Route replacement = recompute ? new Recompute(bench.request()).route(route) : route;
            return bench.save(replacement, fromReading, Revision.Cause.REPLACE, edit.actor());
        });
    }

    public Edited recompute(Edit edit) {
        return edit(UseCase.RECOMPUTE, edit, bench -> {
            Route recomputed = new Recompute(bench.request()).route(bench.route());
            return recomputed.equals(bench.route())
                    ? bench.leave()
                    : bench.save(recomputed, Findings.NONE, Revision.Cause.RECOMPUTE, edit.actor());
        });
    }

    /** @throws ImpossibleReport if the report can't be about this route */
    public Edited reschedule(Edit edit, Report report, boolean dryRun) {
        return edit(UseCase.RESCHEDULE, edit, bench -> {
            Route moved = Reschedule.of(bench.route(), report, bench.request());
            if (moved.equals(bench.route())) {
                return bench.leave();
            }
            return dryRun
                    ? bench.preview(moved)
                    : bench.save(moved, Findings.NONE, Revision.Cause.RESCHEDULE, edit.actor());
        });
    }

    private Edited edit(UseCase useCase, Edit edit, Function<Workbench, Edited> work) {
        Edited edited = telemetry
                .time(
                        useCase,
                        () -> store.edit(edit.routeId(), draft -> {
                            if (!edit.basedOn().test(draft.current().revision())) {
                                throw Refusal.stale(draft.current().revision());
                            }
                            return work.apply(new Workbench(draft));
                        }))
                .orElseThrow(() -> Refusal.noSuch("route", edit.routeId()));
        if (edited.after().revision() != edited.before().revision()) {
            telemetry.found(edited.after().findings());
        }
        return edited;
    }
}
