package dev.routebook.application.change;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.model.Ids;
import dev.routebook.application.model.plan.PlanParts;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.check.IncrementalChecker;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.suggest.Violations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a plan, parsed and checked, from which changes are worked out.
 *
 * @param ownFindings as they are stored, like the routes' findings and costs; today's rules may find others
 */
public record OpenPlan(PlanSummary summary, Findings ownFindings, List<Entry> routes, IncrementalChecker baseline) {
    private static final int MATRIX_CELLS_PER_ITEM = 60;

    public record Entry(
            UUID id,
            int revision,
            Findings findings,
            @Nullable Double cost) {

        Entry(UUID id, int revision, CheckedRoute route) {
            this(id, revision, route.findings(), Cost.totalOf(route.cost()));
        }
    }

    /** @param known needed unless the parts are whole */
    public static OpenPlan of(@Nullable OpenPlan known, PlanParts parts) {
        OpenPlan base = parts.isWhole() ? null : requireNonNull(known);
        List<Entry> entries = new ArrayList<>(base == null ? List.of() : base.routes);
        List<Route> routes =
                new ArrayList<>(base == null ? List.of() : base.plan().routes());
        int position = 0;
        for (StoredRoute stored : parts.routes()) {
            Entry entry = new Entry(stored.id(), stored.revision(), stored.findings(), stored.cost());
            while (position < entries.size() && !entries.get(position).id().equals(stored.id())) {
                position++;
            }
            if (position == entries.size()) {
                entries.add(entry);
                routes.add(stored.route().read());
            } else if (entries.set(position, entry).revision() != stored.revision()) {
                routes.set(position, stored.route().read());
            }
        }
        Plan plan = parts.frame().read().withRoutes(routes);
        Request sent = parts.readRequest();
        Findings fromReading = parts.ownFindings().fromReading();
        IncrementalChecker baseline = base == null
                ? IncrementalChecker.of(plan, sent, fromReading)
                : base.baseline.advancedTo(
                        plan, parts.hasNewRequest() ? sent : base.requestAfter(parts.amendments()), fromReading);
        return new OpenPlan(parts.summary(), parts.ownFindings(), entries, baseline);
    }

    public Plan plan() {
        return baseline.plan();
    }

    public @Nullable Request request() {
        return baseline.request();
    }

    /** By vehicle index. */
    public Map<Integer, UUID> routeIds() {
        Map<Integer, UUID> ids = new HashMap<>();
        IntStream.range(0, routes.size())
                .forEach(i -> ids.put(
                        plan().routes().get(i).vehicleIndex(), routes.get(i).id()));
        return ids;
    }

    private @Nullable Request requestAfter(List<Amendment> amendments) {
        Request request = request();
        return request == null ? null : Amendment.applyAll(amendments, request);
    }

    /** Negative if it has no such route. Its routes' ids are in order. */
    public int positionOf(UUID routeId) {
        return Collections.binarySearch(
                routes, new Entry(routeId, 0, Findings.NONE, null), Comparator.comparing(Entry::id));
    }

    /** With a filing that has changed since, which makes no revision. */
    OpenPlan filedAs(PlanSummary sameRevision) {
        return new OpenPlan(sameRevision, ownFindings, routes, baseline);
    }

    /** A route that isn't the very one that this revision has gets a revision of its own, even if they are equal. */
    public Map<UUID, CheckedRoute> revisedIn(CheckedPlan next) {
        return routesOf(next, i -> !isUntouched(next, i));
    }

    /** The untouched routes whose findings, cost or vehicle's name change. */
    public Map<UUID, CheckedRoute> reassessedIn(CheckedPlan next) {
        return routesOf(
                next,
                i -> isUntouched(next, i)
                        && !(routes.get(i)
                                        .equals(new Entry(
                                                routes.get(i).id,
                                                routes.get(i).revision,
                                                next.routes().get(i)))
                                && LabelRule.vehicle(plan().routes().get(i), request())
                                        .equals(next.routes().get(i).vehicleName())));
    }

    /** @param revised the routes whose revisions count up */
    public OpenPlan after(CheckedPlan next, PlanSummary nextSummary, Set<UUID> revised) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < next.routes().size(); i++) {
            UUID id = Ids.ofRoute(summary.id(), i);
            int revision = i < routes.size() ? routes.get(i).revision : 0;
            entries.add(new Entry(
                    id,
                    revised.contains(id) ? revision + 1 : revision,
                    next.routes().get(i)));
        }
        return new OpenPlan(nextSummary, next.ownFindings(), entries, next.baseline());
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isUntouched(CheckedPlan next, int position) {
        return position < routes.size()
                && next.routes().get(position).route() == plan().routes().get(position);
    }

    private Map<UUID, CheckedRoute> routesOf(CheckedPlan next, IntPredicate wanted) {
        Map<UUID, CheckedRoute> chosen = new LinkedHashMap<>();
        IntStream.range(0, next.routes().size())
                .filter(wanted)
                .forEach(i ->
                        chosen.put(Ids.ofRoute(summary.id(), i), next.routes().get(i)));
        return chosen;
    }

    public Violations violations() {
        return Violations.of(
                plan(), ownFindings, routes.stream().map(Entry::findings).toList());
    }

    private long visitCount() {
        return plan().routes().stream()
                .mapToLong(route -> route.visits().size())
                .sum();
    }

    public StoredPlan toStored() {
        List<RouteSummary> summaries = IntStream.range(0, routes.size())
                .mapToObj(i -> RouteSummary.of(
                        routes.get(i).id(),
                        summary.id(),
                        summary.fleet(),
                        routes.get(i).revision(),
                        plan().routes().get(i),
                        LabelRule.vehicle(plan().routes().get(i), request()),
                        baseline.totalsOf(i).metrics(),
                        routes.get(i).cost(),
                        routes.get(i).findings()))
                .toList();
        return new StoredPlan(
                summary,
                Findings.ofPlan(
                        ownFindings, routes.stream().map(Entry::findings).toList()),
                summaries);
    }

    /** Its routes, visits and shipments, which is what its memory goes by. */
    public long size() {
        Request request = request();
        return routes.size()
                + visitCount()
                + (request == null
                        ? 0
                        : request.shipments().size()
                                + (request.travel().cellCount()
                                                + request.costMatrices().cellCount())
                                        / MATRIX_CELLS_PER_ITEM);
    }
}
