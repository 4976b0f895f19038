package dev.routebook.application.revision;

import dev.routebook.application.Edit;
import dev.routebook.application.Edited;
import dev.routebook.application.refusal.Refusal;
import dev.routebook.application.store.Document;
import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.ReportLog;
import dev.routebook.application.store.ReportStore;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.RouteStore;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.check.Checker;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes a change of one route, lone or a plan's, along the {@linkplain Reviser path for changes}. */
public final class RouteReviser {
    private final RouteStore store;
    private final ReportStore reports;
    private final Reviser reviser;

    /** What to make of a route. It may be asked several times, and so does nothing else. */
    @FunctionalInterface
    public interface Change {
        /** Empty to leave the route as it is. */
        Optional<Route> applyTo(Route route, @Nullable Request request);
    }

    /** @param fromReading what reading the new route gave cause to warn of */
    public record Intent(Edit edit, Revision.Cause cause, Findings fromReading, boolean isDryRun) {}

    public RouteReviser(RouteStore store, ReportStore reports, Reviser reviser) {
        this.reports = reports;
        this.store = store;
        this.reviser = reviser;
    }

    public Edited revise(Intent intent, Change change) {
        Edit edit = intent.edit();
        return reviser.untilCommitted(() -> {
            StoredRoute current = store.find(edit.routeId()).orElseThrow(() -> Refusal.noSuch("route", edit.routeId()));
            if (!edit.basedOn().test(current.revision())) {
                throw Refusal.stale(current.revision());
            }
            UUID planId = current.planId();
            return planId == null
                    ? alone(current, intent, change)
                    : reviser.open(planId).flatMap(plan -> within(plan, current, intent, change));
        });
    }

    private Optional<Edited> alone(StoredRoute stored, Intent intent, Change change) {
        Route route = stored.route().read();
        StoredRoute before = parsed(stored, route);
        Optional<Route> changed = change.applyTo(route, null);
        if (changed.isEmpty()) {
            return Optional.of(new Edited(before, before, Findings.NONE, false));
        }
        CheckedRoute checked = Checker.checkReplacement(
                        route, changed.get(), intent.fromReading().withLasting(stored.findings()))
                .orRefuse();
        ReportLog log = reports.ofRoutes(List.of(stored.id())).getOrDefault(stored.id(), ReportLog.EMPTY);
        log.requireStopsKept(stored.id(), route, checked.route());
        Optional<StoredRoute> after = intent.isDryRun()
                ? Optional.of(store.preview(stored, checked))
                : store.reviseLone(
                        stored,
                        log.version(),
                        checked,
                        intent.cause(),
                        intent.edit().actor());
        return after.map(revised -> new Edited(before, revised, Findings.NONE, false));
    }

    private Optional<Edited> within(OpenPlan plan, StoredRoute stored, Intent intent, Change change) {
        int position = plan.positionOf(stored.id());
        if (plan.routes().get(position).revision() != stored.revision()) {
            return Optional.empty();
        }
        Route route = plan.plan().routes().get(position);
        StoredRoute before = parsed(stored, route);
        Request request = plan.request();
        boolean isPriced = request != null && !request.hasObjectives();
        PlanSummary summary = plan.summary();
        Optional<Route> changed = change.applyTo(route, request);
        if (changed.isEmpty()) {
            return Optional.of(new Edited(
                    before,
                    before,
                    plan.ownFindings(),
                    isPriced,
                    new Edited.Outcome(summary.revision(), summary.totals(), summary.skippedShipmentCount())));
        }
        CheckedPlan checked = plan.baseline()
                .replacing(position, changed.get(), intent.fromReading().withLasting(plan.ownFindings()))
                .orRefuse();
        Optional<StoredRoute> after = intent.isDryRun()
                ? Optional.of(store.preview(stored, checked.routes().get(position)))
                : reviser.commit(
                                plan,
                                new Proposal(checked, null),
                                intent.cause(),
                                intent.edit().actor())
                        .map(revised -> revised.routes().get(0));
        Edited.Outcome outcome = new Edited.Outcome(
                summary.revision() + (intent.isDryRun() ? 0 : 1),
                checked.totals(),
                checked.plan().skippedShipments().size());
        return after.map(revised -> new Edited(before, revised, checked.ownFindings(), isPriced, outcome));
    }

    /** Reading it again for the answer could be refused for memory, after the commit. */
    private static StoredRoute parsed(StoredRoute stored, Route route) {
        return stored.with(stored.findings(), Document.of(route, stored.route()::json));
    }
}
