package dev.routebook.domain.edit;

import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.ShipmentBuilder.shipment;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.seconds;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.recompute.Recompute;
import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TransitionAttributes;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.ShipmentVisits;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.suggest.PlacementLimits;
import dev.routebook.domain.travel.Leg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OperationsTest {
    private static final Opaque JSON = new Opaque(new byte[0]);

    @Property(seed = "23", tries = 150)
    void afterAnyOperationsThePlanIsSoundWholeAndRightlyTotalled(@ForAll long seed) {
        Random random = new Random(seed);
        SolvedPlan solved =
                PlanGenerator.seeded(seed).routes(4).visitsPerRoute(4).generate();
        Draft draft = Drafts.of(solved);
        int applied = 0;

        for (int step = 0; step < 12; step++) {
            try {
                draft = any(draft, random).applyTo(draft);
                applied++;
            } catch (WrongOperation | NoPlace refused) {
                continue;
            }
            Request request = draft.request();
            Plan plan = Drafts.checked(draft).plan();
            assertThat(new Recompute(request).plan(plan)).isEqualTo(plan);
            assertThat(Stream.of(
                                    plan.routes().stream().flatMap(route -> ShipmentVisits.of(route).keySet().stream()),
                                    plan.skippedShipments().stream().map(SkippedShipment::index),
                                    IntStream.range(0, request.shipments().size())
                                            .filter(i ->
                                                    request.shipments().get(i).ignore())
                                            .boxed())
                            .flatMap(indices -> indices))
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.range(0, request.shipments().size())
                                    .boxed()
                                    .toList());
            assertThat(plan.routes())
                    .noneMatch(
                            route -> route.isUsed() && request.vehicleOf(route).ignore());
        }
        assertThat(applied).isGreaterThan(2);
    }

    @Property(seed = "24", tries = 50)
    void movingAStopAwayAndBackRestoresTheSolversLegsAndLeavesOtherRoutesAlone(@ForAll long seed) {
        SolvedPlan solved = PlanGenerator.seeded(seed)
                .routes(3)
                .visitsPerRoute(5)
                .polylines(true)
                .generate();
        Route first = solved.plan().routes().get(0);
        ShipmentVisits its = ShipmentVisits.of(first).get(first.visits().get(2).shipmentIndex());
        Reference shipment = new Reference.Index(its.shipmentIndex());

        Draft away = new Assign(
                        shipment,
                        new Reference.Index(1),
                        its.hasPickup() ? position(0) : PlacementLimits.Side.ANY,
                        position(1),
                        null)
                .applyTo(Drafts.of(solved));
        Draft back = new Assign(
                        shipment,
                        new Reference.Index(0),
                        its.hasPickup() ? position(its.pickup()) : PlacementLimits.Side.ANY,
                        position(its.delivery()),
                        null)
                .applyTo(Drafts.of(away.plan(), away.request(), Drafts.estimator(solved)));

        assertThat(Drafts.checked(away).findings().codes()).contains(Code.ESTIMATED_TRAVEL);
        assertThat(back.plan().routes().get(2)).isSameAs(solved.plan().routes().get(2));
        assertThat(legs(back.plan())).isEqualTo(legs(solved.plan()));
    }

    @Test
    void aVehicleThatLosesItsLastVisitIsUnusedUnlessItDrivesEmpty() {
        SolvedPlan solved = PlanGenerator.seeded(1).routes(1).visitsPerRoute(1).generate();
        Unassign last = new Unassign(new Reference.Label("Order 0"));

        assertThat(last.applyTo(Drafts.of(solved)).routeOf(0).isUsed()).isFalse();
        assertThat(last.applyTo(Drafts.of(with(solved, "request/vehicles/0/usedIfRouteIsEmpty", true)))
                        .routeOf(0)
                        .transitions())
                .hasSize(1);
    }

    @Test
    void aSolversLegThatStaysKeepsItsTokenAndItsWordOnTraffic() {
        SolvedPlan solved = PlanGenerator.seeded(1).routes(1).visitsPerRoute(2).generate();
        for (int i = 0; i < 3; i++) {
            solved = with(solved, "plan/routes/0/transitions/" + i + "/routeToken", "token " + i);
            solved = with(solved, "plan/routes/0/transitions/" + i + "/trafficInfoUnavailable", true);
        }

        Route route =
                new Unassign(new Reference.Index(0)).applyTo(Drafts.of(solved)).routeOf(0);

        assertThat(route.transitions()).map(Transition::routeToken).containsExactly("", "token 2");
        assertThat(route.transitions()).map(Transition::trafficInfoUnavailable).containsExactly(false, true);
    }

    @Test
    void aDelayIsTheSumOfTheAttributesThatMatch() {
        SolvedPlan solved = PlanGenerator.seeded(1).routes(1).visitsPerRoute(2).generate();
        TransitionAttributes.TagMatch any = new TransitionAttributes.TagMatch("nowhere", true);
        SolvedPlan gated = with(
                with(solved, "request/shipments/1/deliveries/0/tags", Set.of("gate")),
                "request/transitionAttributes",
                List.of(
                        new TransitionAttributes(any, any, 0, 0, DistanceLimit.NONE, seconds(10)),
                        new TransitionAttributes(
                                any,
                                new TransitionAttributes.TagMatch("gate", false),
                                0,
                                0,
                                DistanceLimit.NONE,
                                seconds(60))));

        Route route =
                new Unassign(new Reference.Index(0)).applyTo(Drafts.of(gated)).routeOf(0);

        assertThat(route.transitions()).map(Transition::delay).containsExactly(seconds(70), seconds(10));
    }

    @Test
    void aVehicleCarriesBallastToMeetItsLoadIntervals() {
        LoadLimit limit = new LoadLimit(
                null, 0, 0, null, new LoadLimit.Interval(4, null), LoadLimit.LoadCost.FREE, LoadLimit.LoadCost.FREE);
        Request request = request()
                .vehicles(vehicle().loadLimit("kg", limit))
                .shipments(shipment().to(stop()).demanding(Loads.of("kg", 5)))
                .build();

        Route route = Drafts.assignAnywhere(new Reference.Index(0))
                .applyTo(Drafts.of(new SolvedPlan(Plan.of(List.of()), request)))
                .routeOf(0);

        assertThat(route.transitions())
                .map(leg -> leg.vehicleLoads().amount("kg"))
                .containsExactly(9L, 4L);
    }

    private static List<Leg> legs(Plan plan) {
        return plan.routes().stream()
                .flatMap(route -> route.transitions().stream())
                .map(Leg::of)
                .toList();
    }

    private static PlacementLimits.Side position(int position) {
        return new PlacementLimits.Side(position, null);
    }

    private static Operation any(Draft draft, Random random) {
        List<Shipment> shipments = draft.request().shipments();
        int index = random.nextInt(shipments.size());
        Reference shipment = new Reference.Index(index);
        int vehicle = random.nextInt(4);
        NewShipment other =
                new NewShipment(with(shipments.get(random.nextInt(shipments.size())), "label", "New"), JSON);
        List<Visit> shuffled = new ArrayList<>(draft.routeOf(vehicle).visits());
        Collections.shuffle(shuffled, random);
        return switch (random.nextInt(9)) {
            case 0 -> new Unassign(shipment);
            case 1 ->
                new Reorder(
                        new Reference.Index(vehicle),
                        shuffled.stream()
                                .map(visit ->
                                        new Reorder.Entry(new Reference.Index(visit.shipmentIndex()), visit.isPickup()))
                                .toList());
            case 2 -> new Add(other, null);
            case 3 -> new Update(shipment, other);
            case 4 -> new Cancel(shipment);
            case 5 -> new Withdraw(new Reference.Index(vehicle), null, null, true);
            case 6 -> Drafts.assignAnywhere(shipment);
            default ->
                new Assign(
                        shipment,
                        new Reference.Index(vehicle),
                        shipments.get(index).pickups().isEmpty() ? PlacementLimits.Side.ANY : position(0),
                        position(random.nextInt(3)),
                        null);
        };
    }
}
