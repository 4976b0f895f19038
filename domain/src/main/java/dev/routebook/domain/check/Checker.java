package dev.routebook.domain.check;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.cost.Totalling;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs every rule, and reports every problem at once. */
public final class Checker {
    /** Bounds the memory that the findings of a huge, broken plan can take. */
    private static final int FINDINGS_PER_PLAN = 200_000;

    private final Plan plan;
    private final @Nullable Request request;
    private final @Nullable Audit audit;
    private final FleetRules fleet;
    private final UnknownFieldRules unknownFields = new UnknownFieldRules();

    private Checker(Plan plan, @Nullable Request request) {
        this.plan = plan;
        this.request = request;
        this.audit = request == null ? null : new Audit(plan, request);
        this.fleet = new FleetRules(plan.routes());
    }

    /** Checks a route that stands alone. Paths point into the route. */
    public static Verdict<CheckedRoute> check(Route route) {
        return check(route, Findings.NONE);
    }

    /** @param fromReading what reading the document has already found */
    public static Verdict<CheckedRoute> check(Route route, Findings fromReading) {
        Notes notes = new Notes(Findings.MAX_LISTED);
        notes.addAll(fromReading, "");
        Metrics metrics = new Checker(Plan.of(List.of(route)), null).checkRoute(0, notes);
        Findings findings = notes.toFindings();
        return new Verdict<>(findings, metrics == null ? null : new CheckedRoute(route, metrics, findings));
    }

    /** Checks a plan, and audits it against its request if there is one. Paths point into the plan. */
    public static Verdict<CheckedPlan> check(Plan plan, @Nullable Request request) {
        return check(plan, request, Findings.NONE);
    }

    /** @param fromReading what reading the document has already found */
    public static Verdict<CheckedPlan> check(Plan plan, @Nullable Request request, Findings fromReading) {
        return new Checker(plan, request).checkPlan(fromReading);
    }

    /**
     * Checks a plan that was valid until its route at {@code position} was replaced. Any ERROR is then that route's, so
     * a refusal has that route's findings, with paths into it.
     */
    public static Verdict<CheckedPlan> checkRevision(
            Plan plan, int position, @Nullable Request request, Findings fromReading) {
        Verdict<CheckedPlan> verdict = check(plan, request, fromReading);
        return verdict.isValid() ? verdict : new Verdict<>(new Checker(plan, request).checkLast(position), null);
    }

    /** Of two routes that clash, the one that is checked later takes the blame. */
    private Findings checkLast(int position) {
        for (int i = 0; i < plan.routes().size(); i++) {
            if (i != position) {
                checkRoute(i, new Notes(0));
            }
        }
        Notes notes = new Notes(Findings.MAX_LISTED);
        checkRoute(position, notes);
        return notes.toFindings();
    }

    private Verdict<CheckedPlan> checkPlan(Findings fromReading) {
        List<Route> routes = plan.routes();
        long used = Math.max(1, routes.stream().filter(Route::isUsed).count());
        int capacity = (int) Math.max(2, Math.min(Findings.MAX_LISTED, FINDINGS_PER_PLAN / used));
        List<Notes> routeNotes = new ArrayList<>();
        List<Metrics> metrics = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            routeNotes.add(new Notes(capacity));
            Metrics computed = checkRoute(i, routeNotes.get(i));
            if (computed != null) {
                metrics.add(computed);
            }
        }

        Notes own = new Notes(Findings.MAX_LISTED);
        own.addAll(fromReading, "");
        SignRules.check(plan.skippedShipments(), own);
        unknownFields.check(plan, own);
        if (audit != null) {
            audit.checkPlan(plan, own, routeNotes);
        }
        Totals totals = metrics.size() == routes.size() ? Totalling.of(plan, metrics, request) : null;
        if (totals != null && plan.metrics() != null) {
            FigureRules.check(plan.metrics(), totals, own);
        }

        Findings ownFindings = own.toFindings();
        List<Findings> routeFindings =
                routeNotes.stream().map(Notes::toFindings).toList();
        Findings all = Findings.ofPlan(ownFindings, routeFindings);
        if (totals == null) {
            return new Verdict<>(all, null);
        }
        List<CheckedRoute> checked = IntStream.range(0, routes.size())
                .mapToObj(i -> new CheckedRoute(routes.get(i), metrics.get(i), routeFindings.get(i)))
                .toList();
        return new Verdict<>(all, new CheckedPlan(plan, checked, totals, ownFindings, all));
    }

    /** Returns the route's metrics, or {@code null} if it is too broken to have any. */
    private @Nullable Metrics checkRoute(int position, Notes notes) {
        Route route = plan.routes().get(position);
        Map<Integer, ShipmentVisits> shipments = ShipmentVisits.of(route);
        fleet.check(route, position, shipments, notes);
        unknownFields.check(route, notes);
        if (route.isUsed() && !route.isTimed()) {
            ShapeRules.explain(route, notes);
            return null;
        }
        Metrics metrics = Metrics.ZERO;
        SignRules.check(route, notes);
        if (route.isUsed()) {
            metrics = Metrics.of(route, shipments.size());
            TimeRules.check(route, notes);
            BreakRules.check(route, notes);
            LoadRules.check(route, notes);
            OrderRules.check(route, shipments, notes);
        }
        FigureRules.check(route, metrics, notes);
        PolylineRules.check(route, notes);
        if (audit != null) {
            audit.checkRoute(route, metrics, shipments, notes);
        }
        return metrics;
    }
}
