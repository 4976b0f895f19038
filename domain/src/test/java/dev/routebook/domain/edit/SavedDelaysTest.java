package dev.routebook.domain.edit;

import static dev.routebook.domain.fixtures.Driving.departed;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RequestBuilder.window;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.Times.minutes;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Scheduling;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Driving;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.fixtures.StopBuilder;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.replan.Meanwhile;
import dev.routebook.domain.replan.Merge;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.SavedDelay;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.suggest.PlacementLimits;
import dev.routebook.domain.suggest.Suggester;
import dev.routebook.domain.suggest.TrialResult;
import dev.routebook.domain.timeline.Delay;
import dev.routebook.domain.timeline.SavedDelays;
import dev.routebook.domain.travel.Estimator;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * A van leaves at 08:00 and is due at shipments 0 to 3 at 08:10, 08:25, 08:40 and 08:55. It knows a leg of 10 minutes
 * between any two places, and stays 5. Shipment 2 must start by 08:50.
 */
class SavedDelaysTest {
    private static final LatLng DEPOT = new LatLng(50, 8);
    private static final Delay LATE = Delay.reached(1, at("08:55"));
    private static final Operation TAKE_BACK = new TakeBackDelays(new Reference.Index(0));

    @Test
    void aLateArrivalOutlastsEditsAndTheVanDoesNotLeaveEarlierToMakeUpForIt() {
        Route route = edited(delayed(LATE), cancel(3));

        assertThat(route.start()).isEqualTo(at("08:00"));
        assertStarts(route, "08:10", "08:55", "09:10");
        assertThat(route.transitions().get(1).travel()).isEqualTo(minutes(40));
        assertStarts(edited(plan(route), cancel(2)), "08:10", "08:55");
    }

    @Test
    void soDoesALateDeparture() {
        Route route = edited(delayed(Delay.left(1, at("09:00"))), cancel(3));

        assertStarts(route, "08:10", "08:25", "09:10");
        assertThat(route.visitEnd(1)).isEqualTo(at("09:00"));
    }

    @Test
    void theVanIsHeldUpWhicheverStopIsNext() {
        assertStarts(edited(delayed(LATE), cancel(1)), "08:10", "08:55", "09:10");
        assertStarts(edited(delayed(LATE), move(3, 1)), "08:10", "08:55", "09:10", "09:25");
        assertThat(edited(delayed(LATE), cancel(1), cancel(2), cancel(3)).end()).isEqualTo(at("08:55"));
    }

    @Test
    void itsStopIsNoSoonerForBeingPutFirst() {
        assertStarts(edited(delayed(LATE), move(1, 0)), "08:55", "09:10", "09:25", "09:40");
    }

    @Test
    void anEditAndItsOppositeLeaveTheDelayAsItWas() {
        Route without = edited(delayed(LATE), new Unassign(new Reference.Index(0)));

        assertStarts(edited(plan(without), move(0, 0)), "08:10", "08:55", "09:10", "09:25");
    }

    @Test
    void aLaterDelayMovesWhatAnEarlierOneHeld() {
        SolvedPlan twice = delayed(Delay.reached(2, at("08:50")), Delay.reached(0, at("08:30")));

        assertStarts(edited(twice, cancel(3)), "08:30", "08:45", "09:10");
    }

    @Test
    void aDelayThatGrowsIsSavedOnce() {
        Route route = routeOf(delayed(Delay.reached(1, at("08:35")), LATE));

        assertThat(route.savedDelays()).map(SavedDelay::until).containsExactly(at("08:55"));
        assertThat(route.usualTravel(1)).isEqualTo(minutes(10));
    }

    @Test
    void takingItBackKeepsLaterEditsEvenIfOnlyTheLateRouteIsKnown() {
        SolvedPlan late = plan(edited(delayed(LATE), cancel(3)));

        Route route = TAKE_BACK.applyTo(Drafts.of(late)).routeOf(0);

        assertStarts(route, "08:10", "08:25", "08:40");
        assertThat(route.savedDelays()).isEmpty();
        assertThatThrownBy(() -> edited(plan(route), TAKE_BACK)).hasMessageContaining("No delay is saved");
    }

    @Test
    void aRouteThatIsSentKeepsItWhileItsTimesShowIt() {
        Route late = routeOf(delayed(LATE));

        assertThat(SavedDelay.carriedOver(late, late.withSavedDelays(List.of())))
                .isEqualTo(late);
        assertThat(SavedDelay.carriedOver(late, driving(0, 1, 2, 3)).savedDelays())
                .isEmpty();
    }

    @Test
    void itHoldsUnderWayUntilItsStopIsServed() {
        assertStarts(editedUnderWay(departed(0, "08:15")), "08:10", "08:55", "09:10");
        assertStarts(editedUnderWay(departed(0, "08:15"), departed(1, "08:35")), "08:10", "08:30", "08:45");
    }

    @Test
    void itOutlastsASolversNewAnswerAndSchedulingFromTheOrder() {
        SolvedPlan late = delayed(LATE);
        Draft merged = Merge.into(
                        draft(late), Plan.of(List.of(driving(0, 1, 3))), Source.GOOGLE, at("07:00"), Meanwhile.NOTHING)
                .draft();
        Plan scheduled = Scheduling.of(late.plan(), late.request(), Drafts.estimator(late), Allowance.UNLIMITED);

        assertStarts(merged.routeOf(0), "08:10", "08:55", "09:10");
        assertStarts(scheduled.routes().get(0), "08:10", "08:55", "09:10", "09:25");
    }

    @Property(seed = "31", tries = 60)
    void eachSuggestionIsTheSoundRouteThatItsEditMakesAndTheCheapestComesFirst(@ForAll long seed) {
        Random random = new Random(seed);
        SolvedPlan solved =
                PlanGenerator.seeded(seed).routes(2).visitsPerRoute(6).generate();
        Route planned = solved.plan().routes().get(0);
        int visit = random.nextInt(6);
        Instant until = planned.visitEnd(visit).plusSeconds(random.nextInt(1, 2400));
        Delay report = random.nextBoolean() ? Delay.reached(visit, until) : Delay.left(visit, until);
        Plan late = solved.plan().withRoute(0, SavedDelays.saving(planned, report, solved.request()));
        Draft draft = Drafts.of(late, solved.request(), Drafts.estimator(solved));
        int shipment = random.nextInt(solved.request().shipments().size());

        List<TrialResult> places = new Suggester(solved.request())
                .search(draft, shipment, PlacementLimits.ANYWHERE)
                .best(100);

        for (int i = 0; i < places.size(); i++) {
            Draft edited = places.get(i).placement().applyTo(draft, shipment);
            assertThat(Drafts.checked(edited).plan().routes())
                    .contains(places.get(i).route());
            assertThat(SavedDelay.carriedOver(routeOf(edited), routeOf(edited).withSavedDelays(List.of()))
                            .savedDelays())
                    .hasSize(1);
            assertThat(places.get(i).costChange())
                    .isGreaterThan(places.get(Math.max(0, i - 1)).costChange() - 1e-5);
        }
    }

    private static Route editedUnderWay(DriverReport... reports) {
        Instant now = reports[reports.length - 1].time();
        return cancel(3)
                .applyTo(Driving.draft(delayed(LATE), everyLeg(), Map.of(0, List.of(reports)), now))
                .routeOf(0);
    }

    private static SolvedPlan delayed(Delay... reports) {
        SolvedPlan solved = plan(driving(0, 1, 2, 3));
        Route route = routeOf(solved);
        for (Delay report : reports) {
            route = SavedDelays.saving(route, report, solved.request());
        }
        return plan(route);
    }

    private static Route driving(int... shipments) {
        var route = startingAt("08:00");
        for (int shipment : shipments) {
            route.drive(10).deliver(shipment, 5);
        }
        return route.drive(10).end();
    }

    private static SolvedPlan plan(Route route) {
        return new SolvedPlan(
                Plan.of(List.of(route)),
                request()
                        .vehicles(vehicle().between(DEPOT, DEPOT))
                        .deliveries(house(0), house(1), house(2).open(window("06:00", "08:50")), house(3))
                        .build());
    }

    private static StopBuilder house(int number) {
        return stop().locatedAt(new LatLng(50.01 + number / 100.0, 8)).lasting(minutes(5));
    }

    private static Estimator everyLeg() {
        List<Route> pairs = IntStream.range(0, 16)
                .filter(pair -> pair / 4 != pair % 4)
                .mapToObj(pair -> driving(pair / 4, pair % 4))
                .toList();
        return Drafts.estimator(new SolvedPlan(Plan.of(pairs), plan(driving()).request()));
    }

    private static Draft draft(SolvedPlan solved) {
        return Drafts.of(solved.plan(), solved.request(), everyLeg());
    }

    private static Route edited(SolvedPlan solved, Operation... operations) {
        return routeOf(new Operations(List.of(operations), null).applyTo(draft(solved)));
    }

    private static Route routeOf(SolvedPlan solved) {
        return solved.plan().routes().get(0);
    }

    private static Route routeOf(Draft draft) {
        return Drafts.checked(draft).plan().routes().get(0);
    }

    private static Operation cancel(int shipment) {
        return new Cancel(new Reference.Index(shipment));
    }

    private static Operation move(int shipment, int position) {
        return new Assign(
                new Reference.Index(shipment),
                new Reference.Index(0),
                PlacementLimits.Side.ANY,
                new PlacementLimits.Side(position, null),
                null);
    }

    private static void assertStarts(Route route, String... times) {
        assertThat(route.visits())
                .map(Visit::startTime)
                .isEqualTo(Stream.of(times).map(time -> at(time)).toList());
    }
}
