package dev.routebook.application.revision;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.store.PlanSummary;
import dev.routebook.application.store.Revision;
import dev.routebook.application.store.RouteSummary;
import dev.routebook.application.store.StoredPlan;
import dev.routebook.application.store.StoredRoute;
import dev.routebook.application.travel.Geography;
import dev.routebook.domain.check.Baseline;
import dev.routebook.domain.check.CheckedRoute;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.suggest.Violations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a plan, parsed and checked, from which changes are worked out. It never changes.
 *
 * @param ownFindings as they are stored, like the routes'; today's rules may find others
 */
public record OpenPlan(
        PlanSummary summary, Findings ownFindings, List<Entry> routes, Baseline baseline, Memo<Geography> geography) {
    private static final int MATRIX_CELLS_PER_ITEM = 60;

    public record Entry(UUID id, int revision, Findings findings) {}

    /** @param known needed unless the parts are whole */
    static OpenPlan of(@Nullable OpenPlan known, PlanChanges.Parts parts) {
        OpenPlan base = parts.isWhole() ? null : requireNonNull(known);
        List<Entry> entries = new ArrayList<>(base == null ? List.of() : base.routes);
        List<Route> routes =
                new ArrayList<>(base == null ? List.of() : base.plan().routes());
        int position = 0;
        for (StoredRoute stored : parts.routes()) {
            Entry entry = new Entry(stored.id(), stored.revision(), stored.findings());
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
        Request sent = parts.request() == null ? null : parts.request().read();
        Findings fromReading = parts.ownFindings().fromReading();
        Baseline baseline = base == null
                ? Baseline.of(plan, sent, fromReading)
                : base.baseline.advancedTo(plan, parts.hasNewRequest() ? sent : base.request(), fromReading);
        return new OpenPlan(parts.summary(), parts.ownFindings(), entries, baseline, new Memo<>());
    }

    public Plan plan() {
        return baseline.plan();
    }

    public @Nullable Request request() {
        return baseline.request();
    }

    /** Negative if it has no such route. Its routes' ids are in order. */
    public int positionOf(UUID routeId) {
        return Collections.binarySearch(routes, new Entry(routeId, 0, Findings.NONE), Comparator.comparing(Entry::id));
    }

    /** With labels and a status that have changed since, which makes no revision. */
    OpenPlan filedAs(PlanSummary sameRevision) {
        return new OpenPlan(sameRevision, ownFindings, routes, baseline, geography);
    }

    /** A route that isn't the very one that this revision has gets a revision of its own, even if they are equal. */
    @SuppressWarnings("ReferenceEquality")
    PlanChanges.Change changeTo(Proposal proposal, Revision.Cause cause, String actor, IntFunction<UUID> idAt) {
        Map<UUID, CheckedRoute> revised = new LinkedHashMap<>();
        Map<UUID, Findings> reassessed = new LinkedHashMap<>();
        for (int i = 0; i < proposal.plan().routes().size(); i++) {
            CheckedRoute route = proposal.plan().routes().get(i);
            if (i >= routes.size()) {
                revised.put(idAt.apply(i), route);
            } else if (route.route() != plan().routes().get(i)) {
                revised.put(routes.get(i).id(), route);
            } else if (!route.findings().equals(routes.get(i).findings())) {
                reassessed.put(routes.get(i).id(), route.findings());
            }
        }
        return new PlanChanges.Change(
                summary,
                cause,
                actor,
                proposal.plan(),
                revised,
                reassessed,
                proposal.newRequest(),
                proposal.key(),
                Map.of());
    }

    /** @param step 1 once it is committed, and 0 to keep the routes' numbers */
    OpenPlan after(PlanChanges.Change change, PlanSummary next, int step) {
        Iterator<UUID> added = change.revised().keySet().stream()
                .skip(change.revised().size() - (change.plan().routes().size() - routes.size()))
                .iterator();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < change.plan().routes().size(); i++) {
            Entry was = i < routes.size() ? routes.get(i) : new Entry(added.next(), 0, Findings.NONE);
            entries.add(new Entry(
                    was.id,
                    was.revision + (change.revised().containsKey(was.id) ? step : 0),
                    change.plan().routes().get(i).findings()));
        }
        // An edit's routes have no leg that is news.
        return new OpenPlan(
                next,
                change.plan().ownFindings(),
                entries,
                change.plan().baseline(),
                change.cause() == Revision.Cause.EDIT ? geography : new Memo<>());
    }

    Violations violations() {
        return Violations.of(
                plan(), ownFindings, routes.stream().map(Entry::findings).toList());
    }

    public long visitCount() {
        return plan().routes().stream()
                .mapToLong(route -> route.visits().size())
                .sum();
    }

    StoredPlan toStored() {
        List<RouteSummary> summaries = IntStream.range(0, routes.size())
                .mapToObj(i -> RouteSummary.of(
                        routes.get(i).id(),
                        summary.id(),
                        routes.get(i).revision(),
                        plan().routes().get(i),
                        baseline.metricsOf(i),
                        routes.get(i).findings()))
                .toList();
        return new StoredPlan(
                summary,
                Findings.ofPlan(
                        ownFindings, routes.stream().map(Entry::findings).toList()),
                summaries);
    }

    /** Its routes, visits and shipments, which is what its memory goes by. */
    long size() {
        Request request = request();
        return routes.size()
                + visitCount()
                + (request == null
                        ? 0
                        : request.shipments().size() + request.travel().cellCount() / MATRIX_CELLS_PER_ITEM);
    }
}
