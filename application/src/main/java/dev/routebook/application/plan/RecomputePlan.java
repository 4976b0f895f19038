package dev.routebook.application.plan;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.Lookup;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.revision.Drafts;
import dev.routebook.application.change.revision.Proposal;
import dev.routebook.application.model.Cause;
import dev.routebook.application.model.plan.PlanSummary;
import dev.routebook.application.model.plan.PlanTarget;
import dev.routebook.application.model.plan.StoredPlan;
import dev.routebook.application.port.JsonDocuments;
import dev.routebook.application.port.PlanStore;
import dev.routebook.application.port.RequestChange;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.NewPrices;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Opaque;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out a whole plan's metrics and costs, perhaps at new prices. No event moves, so a closed day takes it too. */
@Singleton
public final class RecomputePlan {
    private final WholePlanChange change;
    private final PlanStore plans;
    private final JsonDocuments json;

    public RecomputePlan(WholePlanChange change, PlanStore plans, JsonDocuments json) {
        this.change = change;
        this.plans = plans;
        this.json = json;
    }

    /** @throws Refusal if a price is for a vehicle that the plan doesn't have */
    @Measured(UseCase.RECOMPUTE_PLAN)
    public Recomputed recompute(Caller caller, PlanTarget target, NewPrices prices, boolean isDryRun) {
        return recompute(
                caller,
                target,
                prices,
                isDryRun,
                request -> prices.firstStrangerIn(request).ifPresent(at -> {
                    throw Refusal.invalid(
                            "/prices/" + at
                                    + " is for a vehicle that this plan doesn't have. Nothing was changed. Check its vehicleLabel or vehicleIndex.");
                }));
    }

    Recomputed recompute(
            Caller caller, PlanTarget target, NewPrices prices, boolean isDryRun, Consumer<Request> check) {
        AtomicReference<Recomputed> lastTry = new AtomicReference<>();
        StoredPlan after = change.make(caller, target, isDryRun, (plan, facts) -> {
            Request before = prices.entries().isEmpty() ? plan.request() : Drafts.requestOf(plan);
            Optional.ofNullable(before).ifPresent(check);
            Map<Integer, Vehicle.Rates> rates = before == null ? Map.of() : prices.ratesIn(before);
            requireDistances(plan, rates);
            List<Amendment> amendments = before == null ? List.of() : amendments(plan.summary(), before, rates);
            Request request = before == null ? null : Amendment.applyAll(amendments, before);
            Plan next = new Recompute(request).plan(plan.plan());
            boolean isChanged = !amendments.isEmpty() || !next.equals(plan.plan());
            lastTry.set(new Recomputed(plan.summary().totals(), plan.summary(), isChanged, rates.size()));
            return !isChanged
                    ? Optional.empty()
                    : Optional.of(Proposal.of(
                            Cause.RECOMPUTE,
                            plan.baseline()
                                    .check(next, request, plan.ownFindings().fromReading())
                                    .orRefuse(),
                            amendments.isEmpty()
                                    ? null
                                    : new RequestChange.Amend(amendments, routesOf(plan, amendments)),
                            facts));
        });
        Recomputed tried = requireNonNull(lastTry.get());
        return new Recomputed(tried.before(), after.summary(), tried.isChanged(), tried.pricedVehicles());
    }

    private List<Amendment> amendments(PlanSummary plan, Request request, Map<Integer, Vehicle.Rates> rates) {
        List<Integer> changed = rates.keySet().stream()
                .filter(i -> !request.vehicles().get(i).rates().equals(rates.get(i)))
                .toList();
        List<Opaque> texts = changed.isEmpty() ? List.of() : json.vehiclesOf(Lookup.at(plan, null, plans::request));
        return changed.stream()
                .<Amendment>map(i -> new Amendment.PutVehicle(
                        i,
                        request.vehicles().get(i).priced(requireNonNull(rates.get(i))),
                        json.priced(texts.get(i), requireNonNull(rates.get(i)))))
                .toList();
    }

    private static void requireDistances(OpenPlan plan, Map<Integer, Vehicle.Rates> rates) {
        Metrics whole = plan.summary().totals().aggregatedRouteMetrics();
        if (whole.travelDistanceMeters() == 0
                && !whole.travelDuration().isZero()
                && rates.entrySet().stream()
                        .anyMatch(it -> it.getValue().costPerKilometer()
                                > Drafts.requestOf(plan)
                                        .vehicles()
                                        .get(it.getKey())
                                        .rates()
                                        .costPerKilometer())) {
            throw Refusal.invalid(
                    "This plan states no distances, so a costPerKilometer would seem to cost nothing. Nothing was changed.");
        }
    }

    private static Set<UUID> routesOf(OpenPlan plan, List<Amendment> amendments) {
        Map<Integer, UUID> ids = plan.routeIds();
        return amendments.stream()
                .flatMap(it -> Stream.ofNullable(ids.get(it.index())))
                .collect(Collectors.toSet());
    }
}
