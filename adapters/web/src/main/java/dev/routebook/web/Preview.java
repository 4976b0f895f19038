package dev.routebook.web;

import dev.routebook.application.dispatch.EditedPlan;
import dev.routebook.application.dispatch.PreviewDay;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.details.BrokenPromise;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The type {@code Preview} of {@code types/drawing.d.ts}: what unsaved operations would make of a plan.
 *
 * @param revision the one that they were applied to
 * @param routes only those that they change
 */
@RegisterForReflection(registerFullHierarchy = true)
record Preview(
        int revision,
        List<DayDrawing.Live> routes,
        Drawing.Choices choices,
        Map<String, Integer> refs,
        @Nullable Double totalCost,
        @Nullable Double price,
        @Nullable Double repricedBy,
        int skippedMandatoryShipmentCount,
        List<FindingNote> violations,
        List<FindingNote> newViolations,
        List<BrokenPromise> brokenPromises,
        boolean hasEstimates) {

    static Preview of(PreviewDay.Outcome outcome) {
        EditedPlan edited = outcome.edited();
        PlanSummary plan = edited.plan().summary();
        Request request = outcome.request();
        return new Preview(
                plan.revision(),
                outcome.routes().stream()
                        .map(route -> drawn(route, request, outcome.slots()))
                        .toList(),
                Drawing.Choices.of(request, outcome.skipped()),
                outcome.refs(),
                plan.totals().totalCost(),
                outcome.price(),
                edited.repricedBy(),
                plan.totals().skippedMandatoryShipmentCount(),
                FindingNote.violationsAmong(edited.plan().findings().listed()),
                FindingNote.violationsAmong(edited.newViolations()),
                edited.brokenPromises(),
                edited.changedRoutes().stream()
                        .anyMatch(route -> route.findings().codes().contains(Code.ESTIMATED_TRAVEL)));
    }

    private static DayDrawing.Live drawn(PreviewDay.Changed changed, Request request, Map<Integer, Slot> slots) {
        Route route = changed.route();
        return changed.progress() != null
                ? DayDrawing.Live.of(changed.progress(), slots)
                : new DayDrawing.Live(
                        Drawing.Vehicle.of(changed.id(), route, new Costing(request).of(route), request), null, 0);
    }
}
