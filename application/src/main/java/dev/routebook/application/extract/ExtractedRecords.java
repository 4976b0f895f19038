package dev.routebook.application.extract;

import dev.routebook.application.call.Caller;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.day.Standings;
import dev.routebook.application.model.Filing;
import dev.routebook.application.model.day.ReportLog;
import dev.routebook.application.model.details.Driver;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.application.model.plan.PlanContents;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.route.RouteSummary;
import dev.routebook.application.model.route.StoredRoute;
import dev.routebook.application.port.DetailsStore;
import dev.routebook.application.port.PlanStore;
import dev.routebook.application.port.ReportStore;
import dev.routebook.application.port.RouteStore;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Route;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds what an id stands for now. A part that is asked for after it has gone throws a {@link Refusal}. */
@Singleton
public final class ExtractedRecords {
    private final PlanStore plans;
    private final RouteStore routes;
    private final ReportStore reports;
    private final Standings standings;
    private final DetailsStore details;

    public ExtractedRecords(
            PlanStore plans, RouteStore routes, ReportStore reports, Standings standings, DetailsStore details) {
        this.details = details;
        this.plans = plans;
        this.routes = routes;
        this.reports = reports;
        this.standings = standings;
    }

    Optional<Extracted> find(Caller caller, UUID id) {
        return plans.summary(caller.readable(), id)
                .<Extracted>map(plan -> new OfPlan(caller, plan))
                .or(() -> routes.newest(caller.readable(), id)
                        .filter(route -> route.planId() == null)
                        .map(route -> new OfRoute(caller, route)));
    }

    private final class OfPlan implements Extracted {
        private final Caller caller;
        private final PlanSummary plan;

        OfPlan(Caller caller, PlanSummary plan) {
            this.caller = caller;
            this.plan = plan;
        }

        @Override
        public PlanSummary plan() {
            return plan;
        }

        @Override
        public Filing filing() {
            return plan.filing();
        }

        @Override
        public List<RouteSummary> routes() {
            return Lookup.at(plan, null, plans::listing).routes();
        }

        @Override
        public Contents contents() {
            PlanContents stored = Lookup.at(plan, null, (found, revision) -> plans.contents(found, revision, true));
            Request request = stored.readRequest();
            return new Contents(
                    stored.routeIds(),
                    stored.readPlan(),
                    request,
                    standings.ofPlan(caller, plan, () -> request),
                    reports.overviewOf(plan.id()).carriedTo().keySet());
        }

        @Override
        public SortedMap<UUID, ReportLog> reports() {
            return new TreeMap<>(
                    reports.ofRoutes(reports.overviewOf(plan.id()).tallies().keySet()));
        }

        @Override
        public Map<Integer, StoredDetails> details() {
            return details.ofPlan(plan.id());
        }

        @Override
        public Map<UUID, Driver> driversOf(List<RouteSummary> own) {
            return details.driversOf(own.stream().map(RouteSummary::id).toList());
        }
    }

    private final class OfRoute implements Extracted {
        private final Caller caller;
        private final StoredRoute stored;

        OfRoute(Caller caller, StoredRoute stored) {
            this.caller = caller;
            this.stored = stored;
        }

        @Override
        public @Nullable PlanSummary plan() {
            return null;
        }

        @Override
        public Filing filing() {
            return Filing.ofLoneRoute(stored.tags(), stored.fleet(), stored.timeZone(), stored.externalId());
        }

        @Override
        public List<RouteSummary> routes() {
            Route route = stored.route().read();
            return List.of(RouteSummary.of(
                    stored.id(),
                    null,
                    stored.fleet(),
                    stored.revision(),
                    route,
                    route.vehicleLabel(),
                    Metrics.of(route),
                    stored.cost(),
                    stored.findings()));
        }

        @Override
        public Contents contents() {
            return new Contents(
                    List.of(stored.id()),
                    Plan.of(List.of(stored.route().read())),
                    null,
                    standings.ofRoute(caller, stored.id()),
                    Set.of());
        }

        @Override
        public SortedMap<UUID, ReportLog> reports() {
            return new TreeMap<>(reports.ofRoutes(List.of(stored.id())));
        }

        @Override
        public Map<Integer, StoredDetails> details() {
            return Map.of();
        }

        @Override
        public Map<UUID, Driver> driversOf(List<RouteSummary> own) {
            return details.driversOf(own.stream().map(RouteSummary::id).toList());
        }
    }
}
