package dev.routebook.domain.check;

import dev.routebook.domain.audit.Audit;
import dev.routebook.domain.cost.Costing;
import dev.routebook.domain.cost.RouteTotals;
import dev.routebook.domain.cost.Totalling;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs every rule, and reports every problem at once. */
public final class Checker {
    /** Bounds the memory that the findings of a huge, broken plan can take. */
    private static final int FINDINGS_PER_PLAN = 200_000;

    private Checker() {}

    /**
     * Checks a route that stands alone. Paths point into the route.
     *
     * @param fromReading what reading the document has already found
     */
    public static Verdict<CheckedRoute> check(Route route, Findings fromReading) {
        return checkAlone(route, fromReading, Findings.NONE);
    }

    /** Checks what is to replace a stored lone route. An ERROR that the stored one has too is let through. */
    public static Verdict<CheckedRoute> checkReplacement(Route stored, Route route, Findings fromReading) {
        return checkAlone(route, fromReading, check(stored, Findings.NONE).findings());
    }

    /** What the rules about one route find in a forecast. Paths point into the route. */
    public static Findings audit(Route route, @Nullable Request request) {
        Notes notes = new Notes(Findings.MAX_LISTED, route.visits());
        RouteReview.check(route, request == null ? null : new Audit(Plan.of(List.of()), request), notes);
        return notes.toFindings();
    }

    /** Checks a plan, and audits it against its request if there is one. Paths point into the plan. */
    public static Verdict<CheckedPlan> check(Plan plan, @Nullable Request request, Findings fromReading) {
        PlanReview review = review(plan, request, fromReading, null);
        return review.verdict(!review.findings().hasErrors());
    }

    /** @param earlier spares the rules about one route for each route that is the very same, under the same request */
    static PlanReview review(Plan plan, @Nullable Request request, Findings fromReading, @Nullable PlanReview earlier) {
        List<Route> routes = plan.routes();
        long used = Math.max(1, routes.stream().filter(Route::isUsed).count());
        int capacity = (int) Math.max(2, Math.min(Findings.MAX_LISTED, FINDINGS_PER_PLAN / used));
        List<@Nullable RouteReview> kept = new ArrayList<>();
        List<Route> changed = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            RouteReview still = earlier == null ? null : earlier.stillHolding(i, routes.get(i), request, capacity);
            kept.add(still);
            if (still == null) {
                changed.add(routes.get(i));
            }
        }
        Audit audit = request == null ? null : new Audit(plan.withRoutes(changed), request);

        Costing costing = Costing.ofUnchecked(changed, request);
        CrossRouteRules crossRoute = new CrossRouteRules(routes);
        Set<String> reportedFields = new HashSet<>();
        List<RouteReview> reviews = new ArrayList<>();
        List<Notes> routeNotes = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            RouteReview still = kept.get(i);
            reviews.add(still == null ? RouteReview.of(routes.get(i), audit, costing, capacity) : still);
            routeNotes.add(amongOthers(
                    reviews.get(i),
                    i,
                    crossRoute,
                    reportedFields,
                    new Notes(capacity, routes.get(i).visits())));
        }

        Notes own = new Notes(Findings.MAX_LISTED);
        own.addAll(fromReading);
        SignRules.check(plan.skippedShipments(), own);
        SolverWarningRules.check(plan.validationErrors(), own);
        UnknownFieldRules.report(UnknownFieldRules.find(plan), reportedFields, own);
        if (audit != null) {
            audit.checkPlan(plan, own, routeNotes);
        }
        List<RouteTotals> sound = reviews.stream()
                .map(RouteReview::totals)
                .filter(Objects::nonNull)
                .toList();
        Totals totals = sound.size() == routes.size() ? Totalling.of(plan, sound, request) : null;
        if (totals != null && plan.metrics() != null) {
            FigureRules.check(plan.metrics(), totals, own);
            if (request != null
                    && Costing.hasPrices(request)
                    && changed.stream().allMatch(costing::canPrice)) {
                CostRules.check(plan, sound, request, totals, own);
            }
        }
        Findings ownFindings = own.toFindings();
        List<Findings> routeFindings =
                routeNotes.stream().map(Notes::toFindings).toList();
        return new PlanReview(
                plan,
                request,
                reviews,
                totals,
                ownFindings,
                routeFindings,
                Findings.ofPlan(ownFindings, routeFindings));
    }

    /** One route's findings if it is checked last: of two routes that clash, the later takes the blame. */
    static Findings blame(PlanReview review, int position) {
        List<Route> routes = review.plan().routes();
        CrossRouteRules crossRoute = new CrossRouteRules(routes);
        Set<String> reportedFields = new HashSet<>();
        for (int i = 0; i < routes.size(); i++) {
            if (i != position) {
                amongOthers(review.routes().get(i), i, crossRoute, reportedFields, new Notes(0));
            }
        }
        return amongOthers(
                        review.routes().get(position),
                        position,
                        crossRoute,
                        reportedFields,
                        new Notes(Findings.MAX_LISTED, routes.get(position).visits()))
                .toFindings();
    }

    private static Verdict<CheckedRoute> checkAlone(Route route, Findings fromReading, Findings inherited) {
        RouteReview review = RouteReview.of(route, null, new Costing(null), Findings.MAX_LISTED);
        Notes notes = new Notes(Findings.MAX_LISTED, route.visits());
        notes.addAll(fromReading);
        Findings findings = amongOthers(review, 0, new CrossRouteRules(List.of(route)), new HashSet<>(), notes)
                .toFindings();
        RouteTotals totals = review.totals();
        return new Verdict<>(
                findings,
                totals == null || findings.hasErrorsBeyond(inherited)
                        ? null
                        : new CheckedRoute(route, null, totals, findings));
    }

    private static Notes amongOthers(
            RouteReview review, int position, CrossRouteRules crossRoute, Set<String> reportedFields, Notes notes) {
        crossRoute.check(review.route(), position, notes);
        UnknownFieldRules.report(review.unknownFields(), reportedFields, notes);
        notes.addAll(review.findings());
        return notes;
    }
}
