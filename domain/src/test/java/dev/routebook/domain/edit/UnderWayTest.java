package dev.routebook.domain.edit;

import static dev.routebook.domain.fixtures.Checking.verdictOn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.routebook.domain.check.Checker;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.draft.AlreadyHappened;
import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Driving;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.forecast.Forecast;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.suggest.PlacementLimits;
import dev.routebook.domain.suggest.Suggestion;
import dev.routebook.domain.suggest.Violations;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Edits of a plan whose vans have left. */
class UnderWayTest {

    @Property(seed = "44", tries = 300)
    void noOperationUndoesWhatHappenedOrTakesGoodsOutOfAVan(@ForAll long seed) {
        Random random = new Random(seed);
        SolvedPlan first =
                PlanGenerator.seeded(seed).routes(3).visitsPerRoute(7).generate();
        Map<Integer, List<DriverReport>> reports = new HashMap<>();
        for (Route route : first.plan().routes().subList(0, 2)) {
            reports.put(
                    route.vehicleIndex(),
                    seed % 3 == 0 ? Driving.nonsense(route, random) : Driving.roughDay(route, random));
        }
        Instant at = first.plan().routes().get(0).start().plusSeconds(random.nextInt(9_000));
        SolvedPlan stored = first;

        for (int step = 0; step < 6; step++) {
            Draft before = Driving.draft(stored, Drafts.estimator(first), reports, at);
            Draft after;
            Operation operation = any(before, random);
            // That takes a failed stop off its route on purpose, as a retry does.
            if (operation instanceof Cancel cancel
                    && !before.commitments()
                            .failedStopsOf(cancel.shipment().shipmentIn(before))
                            .isEmpty()) {
                continue;
            }
            try {
                after = operation.applyTo(before);
            } catch (AlreadyHappened | WrongOperation | NoPlace refused) {
                continue;
            }
            Plan plan = verdictOn(new Recompute(after.request()).statedTotals(after.finished()), after.request())
                    .orRefuse()
                    .plan();
            stored = new SolvedPlan(plan, after.request());
            Draft again = Driving.draft(stored, Drafts.estimator(first), reports, at);

            assertThat(verdictOn(plan, after.request()).findings().codes())
                    .doesNotContain(
                            Code.SHIPMENT_MISSING,
                            Code.MANDATORY_MISSING,
                            Code.VISIT_TOO_SHORT,
                            Code.TRAVEL_TOO_SHORT,
                            Code.DELAY_TOO_SHORT,
                            Code.VEHICLE_IGNORED,
                            Code.SHIPMENT_IGNORED,
                            Code.PERFORMED_AND_SKIPPED,
                            Code.NEGATIVE_LOAD);
            for (Forecast was : before.day().forecasts()) {
                int vehicle = was.route().vehicleIndex();
                assertThat(VisitKey.positionsIn(plan.routes().get(vehicle)).keySet())
                        .containsAll(Driving.until(at, reports.getOrDefault(vehicle, List.of())).stream()
                                .filter(report -> report.stop() != null && report.kind() != DriverReport.Kind.EXPECTED)
                                .map(DriverReport::stop)
                                .toList());
                assertThat(after.routeOf(vehicle)
                                .visits()
                                .subList(0, was.served().size()))
                        .map(visit ->
                                List.of(VisitKey.of(visit), visit.startTime().getEpochSecond()))
                        .isEqualTo(was.served().stream()
                                .map(visit -> List.of(
                                        VisitKey.of(visit), visit.startTime().getEpochSecond()))
                                .toList());
                assertThat(after.routeOf(vehicle).visits().stream()
                                .skip(was.served().size()))
                        .noneMatch(visit -> visit.startTime().isBefore(at));
                assertThat(was.aboard())
                        .filteredOn(
                                order -> before.request().shipments().get(order).hasGoods())
                        .allMatch(goods -> again.routeWith(goods)
                                .filter(it -> it.vehicleIndex() != vehicle)
                                .isEmpty());
            }
        }
    }

    @Property(seed = "45", tries = 150)
    void theBestPlaceOnAVanUnderWayIsTheBestOfTryingEach(@ForAll long seed) {
        Random random = new Random(seed);
        SolvedPlan solved =
                PlanGenerator.seeded(seed).routes(1).visitsPerRoute(8).generate();
        Route route = solved.plan().routes().get(0);
        List<DriverReport> reports = new ArrayList<>(Driving.roughDay(route, random));
        for (int late = random.nextInt(3); late > 0; late--) {
            Visit visit = route.visits().get(2 + random.nextInt(6));
            Instant expected = visit.startTime().plusSeconds(random.nextInt(5_000));
            reports.add(new DriverReport(
                    DriverReport.Kind.EXPECTED, route.start(), VisitKey.of(visit), null, expected, "", 0));
        }
        Draft draft = Driving.draft(solved, Drafts.estimator(solved), Map.of(0, reports), route.visitEnd(2));
        Forecast forecast = draft.day().of(0);
        Assume.that(forecast != null && !forecast.aboard().isEmpty());
        Reference goods = new Reference.Index(Collections.max(forecast.aboard()));

        List<Suggestion> suggested = new SuggestionQuery(new Operations(List.of(), null), goods, null, null, null, 100)
                .answerIn(draft)
                .suggestions();

        Function<Route, Violations> violations =
                it -> Violations.of(Plan.of(List.of(it)), Findings.NONE, List.of(Checker.audit(it, solved.request())));
        List<Double> harmless = IntStream.range(
                        forecast.served().size(), forecast.route().visits().size())
                .mapToObj(position -> new Assign(
                                goods, null, PlacementLimits.Side.ANY, new PlacementLimits.Side(position, null), null)
                        .applyTo(draft)
                        .routeOf(0))
                .filter(it -> violations
                        .apply(it)
                        .beyond(violations.apply(forecast.route()))
                        .isEmpty())
                .map(it -> Math.rint(1e4 * Cost.statedBy(it).unrounded()))
                .sorted()
                .toList();
        assertThat(suggested)
                .map(place ->
                        Math.rint(1e4 * Cost.statedBy(place.trial().route()).unrounded()))
                .isEqualTo(harmless);
    }

    @Property(seed = "46", tries = 100)
    void aSuggestionsCostChangeIsThatOfTheStoredPlanAndItsSunkCostDoesNotRankIt(@ForAll long seed) {
        Random random = new Random(seed);
        SolvedPlan solved =
                PlanGenerator.seeded(seed).routes(3).visitsPerRoute(7).generate();
        List<Route> routes = solved.plan().routes();
        Draft draft = Driving.draft(
                solved,
                Drafts.estimator(solved),
                Map.of(0, Driving.roughDay(routes.get(0), random), 1, Driving.roughDay(routes.get(1), random)),
                routes.get(0).visitEnd(2));
        Reference order = new Reference.Index(routes.get(2).visits().get(6).shipmentIndex());

        List<Suggestion> suggested = new SuggestionQuery(new Operations(List.of(), null), order, null, null, null, 20)
                .answerIn(draft)
                .suggestions();

        Assume.that(suggested.stream().anyMatch(place -> place.sunkCost() != 0));
        for (Suggestion place : suggested) {
            Draft after = place.trial().placement().applyTo(draft, order.shipmentIn(solved.request()));
            assertThat(place.costChange())
                    .isCloseTo(storedCost(after.finished(), solved) - storedCost(solved.plan(), solved), within(1e-5));
        }
        assertThat(suggested)
                .map(place -> Math.rint(1e4 * (place.costChange() - place.sunkCost())))
                .isSorted();
    }

    private static double storedCost(Plan plan, SolvedPlan solved) {
        return verdictOn(new Recompute(solved.request()).statedTotals(plan), solved.request())
                .orRefuse()
                .totals()
                .totalCost();
    }

    private static Operation any(Draft draft, Random random) {
        int index = random.nextInt(draft.request().shipments().size());
        Reference shipment = new Reference.Index(index);
        Reference vehicle = new Reference.Index(random.nextInt(3));
        List<Visit> visits = new ArrayList<>(
                draft.routeOf(vehicle.vehicleIn(draft.request())).visits());
        Collections.rotate(visits.subList(random.nextInt(visits.size() + 1), visits.size()), 1);
        return switch (random.nextInt(9)) {
            case 0 -> new Unassign(shipment);
            case 1 -> new Cancel(shipment);
            case 2 -> new Withdraw(vehicle, null, null, true);
            case 3 -> Drafts.assignAnywhere(shipment);
            case 4 ->
                new Update(shipment, new NewShipment(draft.request().shipments().get(index), new Opaque(new byte[0])));
            case 5 ->
                new Reorder(
                        vehicle,
                        visits.stream()
                                .map(it -> new Reorder.Entry(new Reference.Index(it.shipmentIndex()), it.isPickup()))
                                .toList());
            default ->
                new Assign(
                        shipment,
                        vehicle,
                        PlacementLimits.Side.ANY,
                        new PlacementLimits.Side(random.nextInt(8), null),
                        null);
        };
    }
}
