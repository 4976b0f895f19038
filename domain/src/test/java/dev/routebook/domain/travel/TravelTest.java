package dev.routebook.domain.travel;

import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.StatedTravel;
import dev.routebook.domain.request.TravelMode;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Estimate;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The depot and the stops lie on one meridian, a hundredth of a degree or 1,112 m apart. */
class TravelTest {
    private final Request request = request()
            .vehicles(vehicle().between(north(0), north(0)).tagged("depot", "depot"))
            .deliveries(
                    stop().locatedAt(north(1)).tagged("a"),
                    stop().locatedAt(north(3)).tagged("b"),
                    stop().locatedAt(north(6)),
                    stop().locatedAt(north(3)),
                    stop())
            .build();

    /** A minute, and two more for each step; 1.5 km for each step. */
    private final Route solved = startingAt("08:00")
            .drive(3, 1.5)
            .visit(5)
            .drive(5, 3)
            .along(north(1), north(3))
            .visit(5)
            .drive(7, 4.5)
            .visit(5)
            .drive(13, 9)
            .end();

    @Test
    void theSolversLegServesBetweenTheSamePlacesInTheSameDirection() {
        assertThat(leg(request, 0, 3))
                .isEqualTo(new Leg(300, 3000, solved.transitions().get(1).routePolyline(), null));
        assertThat(leg(request, 1, 0).estimate()).isEqualTo(Estimate.STRAIGHT_LINE);
        assertThat(leg(request, 1, 3)).isEqualTo(Leg.NONE);
    }

    @Test
    void theStraightLineIsFittedToTheSolversLegs() {
        assertThat(leg(request, 2, 0)).isEqualTo(new Leg(660, 7500, null, Estimate.STRAIGHT_LINE));
    }

    @Test
    void anotherModeHasNoLegsAndSoAStatedSpeed() {
        assertThat(leg(with(request, "vehicles/0/profile/mode", TravelMode.WALKING), 0, 1))
                .isEqualTo(new Leg(2313, 2891, null, Estimate.STRAIGHT_LINE));
    }

    @Test
    void theVehiclesMultipleAppliesToEverySource() {
        Request slow = with(request, "vehicles/0/travelDurationMultiple", 1.5);

        assertThat(List.of(leg(slow, 0, 1), leg(slow, 2, 0))).map(Leg::seconds).containsExactly(450L, 990L);
    }

    @Test
    void theRequestsMatrixComesFirstAndTheVehiclesStartTagPicksIt() {
        StatedTravel.Row slow = new StatedTravel.Row(new double[] {900, 901}, new double[0]);
        StatedTravel.Row quick = new StatedTravel.Row(new double[] {70, 71}, new double[] {800, 810});
        Request stated = with(
                request,
                "travel",
                new StatedTravel(
                        List.of("a"),
                        List.of("depot", "b"),
                        List.of(
                                new StatedTravel.Matrix("yard", List.of(slow)),
                                new StatedTravel.Matrix("depot", List.of(quick))),
                        null));

        assertThat(leg(stated, 0, 1)).isEqualTo(new Leg(71, 810, null, null));
    }

    @Test
    void geodesicDistancesGoAtTheRequestsSpeed() {
        Leg leg = leg(with(request, "travel/geodesicMetersPerSecond", 10.0), 0, 1);

        assertThat(leg.seconds()).isEqualTo(222);
        assertThat(leg.meters()).isCloseTo(2223.9, within(0.1));
    }

    @Test
    void aVehicleWithoutAStartHasNoLegThere() {
        Travel travel = travel(
                with(request, "vehicles/0/start/site", Site.NOWHERE),
                new Estimator(solverLegs(solved), Roads.NO_ROUTER));
        List<Point> points = travel.points().along(0, List.of(new Stop(2, false, 0)));

        assertThat(travel.between(0, points.get(0), points.get(1))).isEqualTo(Leg.NONE);
    }

    @Test
    void aStopWithNoPositionIsNamed() {
        assertThatThrownBy(() -> leg(request, 0, 4))
                .isInstanceOf(UnknownPosition.class)
                .hasMessageStartingWith("The delivery of shipment 4 has no known position");
    }

    @Test
    void anEarlierEstimateIsNeverTakenForTheSolvers() {
        Route guessed = solved.withTransitions(solved.transitions().stream()
                .map(leg -> leg.estimatedBy(Estimate.ROUTER))
                .toList());

        assertThat(leg(travel(request, new Estimator(solverLegs(guessed), Roads.NO_ROUTER)), 0, 1))
                .isEqualTo(new Leg(347, 2891, null, Estimate.STRAIGHT_LINE));
    }

    @Test
    void aRoutersLegIsScaledAsItsOthersCompareWithTheSolvers() {
        Estimator first = new Estimator(solverLegs(solved), new Roads(true, Map.of()));
        assertThat(leg(travel(request, first), 2, 0).estimate()).isEqualTo(Estimate.ROUTER_FAILED);
        // It takes 70 s and 750 m for a step: half the solver's 1,680 s and 18 km over twelve steps.
        Map<Trip, Optional<Road>> answers = first.wanted().stream()
                .collect(Collectors.toMap(
                        trip -> trip, trip -> Optional.of(new Road(70 * steps(trip), 750 * steps(trip), "??"))));

        Estimator second = new Estimator(solverLegs(solved), new Roads(true, answers));

        assertThat(leg(travel(request, second), 2, 0))
                .isEqualTo(new Leg(700, 7500, new EncodedPolyline("??", Extras.NONE), Estimate.ROUTER));
        assertThat(second.wanted()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "900, 9000, true",
        "900, 100, false",
        "10, 9000, false",
        "90000, 900000, false",
        "900000, 9000, false",
        "NaN, 9000, false"
    })
    void aRoadMustBePlausible(double seconds, double meters, boolean isPlausible) {
        assertThat(new Road(seconds, meters, "").isPlausibleFor(new Trip(north(0), north(6), TravelMode.DRIVING)))
                .isEqualTo(isPlausible);
    }

    private static double steps(Trip trip) {
        return Math.rint(trip.straightMeters() / 1112);
    }

    private SolverLegs solverLegs(Route route) {
        return new SolverLegs(List.of(new SolverLegs.Solved(List.of(route), request)));
    }

    private Leg leg(Request asked, int from, int to) {
        return leg(travel(asked, new Estimator(solverLegs(solved), Roads.NO_ROUTER)), from, to);
    }

    private static Travel travel(Request asked, Estimator estimator) {
        return new Travel(asked, estimator);
    }

    private static Leg leg(Travel travel, int from, int to) {
        return travel.between(
                0, travel.points().of(new Stop(from, false, 0)), travel.points().of(new Stop(to, false, 0)));
    }

    private static LatLng north(int steps) {
        return new LatLng(50 + steps / 100.0, 8);
    }
}
