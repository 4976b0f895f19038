package dev.routebook.domain.account;

import static dev.routebook.domain.fixtures.Driving.arrived;
import static dev.routebook.domain.fixtures.Driving.departed;
import static dev.routebook.domain.fixtures.Driving.failed;
import static dev.routebook.domain.fixtures.Driving.report;
import static dev.routebook.domain.fixtures.Times.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.draft.Scheduling;
import dev.routebook.domain.edit.Cancel;
import dev.routebook.domain.edit.Reference;
import dev.routebook.domain.edit.Unassign;
import dev.routebook.domain.fixtures.Drive;
import dev.routebook.domain.fixtures.RequestBuilder;
import dev.routebook.domain.fixtures.ShipmentBuilder;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.fixtures.StopBuilder;
import dev.routebook.domain.fixtures.VehicleBuilder;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.report.StopState;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.StatedTravel;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.travel.Estimator;
import dev.routebook.domain.travel.Roads;
import dev.routebook.domain.travel.SolverLegs;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each van leaves at 08:00 and costs 36 an hour and 1 a kilometre. Places lie on a line, 10 minutes and 5 km apart. */
class AccountTest {
    private static final Instant EVENING = at("20:00");

    @Test
    void aDayOnPlanHasNoLines() {
        SolvedPlan solved = solved(stop(1), stop(2), stop(3));

        Balance total = new Books(solved)
                .reporting(0, drive(solved).reports())
                .account(EVENING)
                .total();

        assertThat(total.plannedCost()).isEqualByComparingTo("84");
        assertThat(total.lines()).isEmpty();
    }

    @Test
    void eachCauseComesOnTopOfThoseBeforeIt() {
        SolvedPlan solved = solved(stop(1).open(new TimeWindow(at("08:30"), null, null, null, 0, 0)), stop(2), stop(3));
        List<DriverReport> day = drive(solved)
                .leavingLate(600)
                .skipping(2)
                .staying(visit -> 150)
                .driving(() -> 1.1)
                .reports();

        Balance total = new Books(solved).reporting(0, day).account(EVENING).total();

        // The late start shortens a wait, which also absorbs the first leg's minute. The skip saves 10 km and 30
        // minutes.
        assertThat(Books.linesOf(total))
                .containsExactly(
                        "START -6.00 PT-10M", "NOT_SERVED 72.00 PT-30M", "VISITS 3.00 PT5M", "TRAVEL 1.80 PT3M");
        assertThat(total.unservedCount()).isOne();
    }

    @Test
    void aWaitThatTheDriverKeptWholeIsNotSlowTravel() {
        SolvedPlan solved = solved(stop(1), stop(2).open(new TimeWindow(at("09:00"), null, null, null, 0, 0)));
        List<DriverReport> day = List.of(
                report(DriverReport.Kind.STARTED, "08:00"),
                arrived(0, "08:10"),
                departed(0, "08:30"),
                arrived(1, "09:10"),
                departed(1, "09:20"),
                report(DriverReport.Kind.ENDED, "09:40"));

        assertThat(Books.linesOf(
                        new Books(solved).reporting(0, day).account(EVENING).total()))
                .containsExactly("VISITS 6.00 PT10M");
    }

    @Test
    void timeBetweenTwoDeparturesIsUnexplained() {
        SolvedPlan solved = solved(stop(1), stop(2), stop(3));
        List<DriverReport> day = drive(solved).staying(visit -> 300).reports().stream()
                .filter(report -> report.kind() != DriverReport.Kind.ARRIVED)
                .toList();

        assertThat(Books.linesOf(
                        new Books(solved).reporting(0, day).account(EVENING).total()))
                .containsExactly("UNEXPLAINED 9.00 PT15M");
    }

    @Test
    void endingTheDayAtTheLastStopIsNoQuickWayHome() {
        SolvedPlan solved = solved(stop(1));
        List<DriverReport> day = List.of(
                report(DriverReport.Kind.STARTED, "08:00"),
                arrived(0, "08:10"),
                departed(0, "08:20"),
                report(DriverReport.Kind.ENDED, "08:20"));

        assertThat(Books.linesOf(
                        new Books(solved).reporting(0, day).account(EVENING).total()))
                .containsExactly("UNEXPLAINED -6.00 PT-10M");
    }

    @Test
    void aDepartureThatIsTappedAtTheNextStopIsNeitherALongVisitNorAQuickLeg() {
        SolvedPlan solved = solved(stop(1), stop(2));
        List<DriverReport> day = List.of(
                report(DriverReport.Kind.STARTED, "08:00"),
                arrived(0, "08:10"),
                departed(0, "08:30"),
                arrived(1, "08:30"),
                departed(1, "08:40"),
                report(DriverReport.Kind.ENDED, "09:00"));

        assertThat(Books.linesOf(
                        new Books(solved).reporting(0, day).account(EVENING).total()))
                .isEmpty();
    }

    @Test
    void aSecondAttemptIsPartOfTheSequence() {
        SolvedPlan solved = solved(stop(2), stop(3));
        List<DriverReport> day = List.of(
                report(DriverReport.Kind.STARTED, "08:00"),
                arrived(0, "08:20"),
                failed(new VisitKey(0, false), at("08:22")),
                arrived(1, "08:32"),
                departed(1, "08:42"),
                arrived(0, "08:52"),
                departed(0, "09:02"),
                report(DriverReport.Kind.ENDED, "09:22"));

        Balance total = new Books(solved).reporting(0, day).account(EVENING).total();

        assertThat(Books.linesOf(total)).containsExactly("SEQUENCE 1.20 PT2M");
        assertThat(total.unservedCount()).isZero();
    }

    @Test
    void anEditDuringTheDayIsNotChargedWithTheDelaySoFar() {
        SolvedPlan solved = solved(stop(1), stop(2), stop(3));
        List<DriverReport> morning =
                List.of(report(DriverReport.Kind.STARTED, "08:00"), arrived(0, "08:10"), departed(0, "09:20"));

        Books books = new Books(solved).reporting(0, morning).edit(new Cancel(new Reference.Index(2)), at("09:20"));

        assertThat(Books.linesOf(books.account(at("09:20")).total()))
                .containsExactly("EDIT 2 -28.00 PT-30M", "VISITS 36.00 PT1H");
    }

    @Test
    void anEditIsNotChargedWithTheDriversOwnOrder() {
        SolvedPlan solved = solved(stop(1), stop(2), stop(3), stop(4));
        List<DriverReport> morning = List.of(
                report(DriverReport.Kind.STARTED, "08:00"),
                arrived(1, "08:20"),
                departed(1, "08:30"),
                arrived(0, "08:40"),
                departed(0, "08:50"));

        Books books = new Books(solved).reporting(0, morning).edit(new Cancel(new Reference.Index(3)), at("08:50"));

        assertThat(Books.linesOf(books.account(at("08:50")).total()))
                .containsExactly("EDIT 2 -28.00 PT-30M", "SEQUENCE 22.00 PT20M");
    }

    @Test
    void anOrderThatAnEditDropsCostsThePlanItsPenaltyAndCountsAsUnserved() {
        PlanAccount account = new Books(solved(stop(1), stop(2)))
                .edit(new Unassign(new Reference.Index(1)), at("07:00"))
                .account(at("07:00"));

        assertThat(Books.linesOf(account.routes().get(0).balance())).containsExactly("EDIT 2 -28.00 PT-30M");
        assertThat(Books.linesOf(account.own())).containsExactly("EDIT 2 100.00 PT0S");
        assertThat(account.total().unservedCount()).isOne();
    }

    @Test
    void aStatedCostThatIsNotTheRequestsIsRepriced() {
        SolvedPlan solved = solved(stop(1));
        Plan cheap = Plan.of(List.of(solved.plan().routes().get(0).withCosts(Costs.NONE, 20)));

        Balance total = new Books(new SolvedPlan(cheap, solved.request()))
                .account(EVENING)
                .total();

        assertThat(total.plannedCost()).isEqualByComparingTo("20");
        assertThat(Books.linesOf(total)).containsExactly("REPRICED 8.00 PT0S");
    }

    @Test
    void withoutPricesThereAreOnlyDurations() {
        SolvedPlan priced = solved(stop(1));
        SolvedPlan solved = new SolvedPlan(priced.plan(), priced.request().withoutPrices());

        Balance total = new Books(solved)
                .reporting(0, drive(solved).staying(visit -> 60).reports())
                .account(EVENING)
                .total();

        assertThat(total.isPriced()).isFalse();
        assertThat(total.lines()).map(Line::duration).containsExactly(Duration.ofMinutes(1));
    }

    @Test
    void aRouteThatClosesInSilenceLeavesItsOrdersUnconfirmed() {
        SolvedPlan solved = solved(stop(1), stop(2));

        Balance total = new Books(solved)
                .reporting(
                        0,
                        List.of(report(DriverReport.Kind.STARTED, "08:00"), arrived(0, "08:10"), departed(0, "08:20")))
                .account(EVENING)
                .total();

        assertThat(Books.linesOf(total)).containsExactly("NOT_SERVED 72.00 PT-30M");
        assertThat(total.unconfirmedCount()).isOne();
    }

    @Test
    void aMissedWindowNamesTheCauseThatAddedMostAndAStopTellsAllThatMovedIt() {
        SolvedPlan solved = solved(stop(1), stop(2).open(new TimeWindow(null, at("08:45"), null, null, 0, 0)));
        List<DriverReport> day =
                drive(solved).leavingLate(20 * 60).staying(visit -> 10 * 60).reports();

        RouteAccount route =
                new Books(solved).reporting(0, day).account(EVENING).routes().get(0);

        // The start used up a quarter of an hour that was to spare.
        assertThat(route.missedWindows())
                .containsExactly(new MissedWindow(
                        new VisitKey(1, false),
                        "",
                        StopState.SUCCEEDED,
                        true,
                        Duration.ofMinutes(15),
                        Duration.ZERO,
                        Effect.of(CostCause.VISITS)));
        assertThat(route.stops().get(1).shifts())
                .isEqualTo(Map.of(
                        Effect.of(CostCause.START),
                        Duration.ofMinutes(20),
                        Effect.of(CostCause.VISITS),
                        Duration.ofMinutes(10)));
        assertThat(route.stops().get(1).visit())
                .isEqualTo(new StopAccount.Span(Duration.ofMinutes(10), Duration.ofMinutes(20)));
    }

    @Test
    void thePlansWholeSpanIsChargedToWhatLengthenedIt() {
        SolvedPlan solved = solved(RequestBuilder.request().globalCostPerHour(60), stop(1));

        PlanAccount account = new Books(solved)
                .reporting(0, drive(solved).staying(visit -> 300).reports())
                .account(EVENING);

        assertThat(Books.linesOf(account.own())).containsExactly("VISITS 5.00 PT0S");
    }

    private static Drive drive(SolvedPlan solved) {
        return new Drive(solved.plan().routes().get(0), solved);
    }

    private static StopBuilder stop(int place) {
        return StopBuilder.stop().tagged("" + place).lasting(Duration.ofMinutes(10));
    }

    private static SolvedPlan solved(StopBuilder... stops) {
        return solved(RequestBuilder.request(), stops);
    }

    /** Each order has a penalty of 100. */
    private static SolvedPlan solved(RequestBuilder builder, StopBuilder... stops) {
        List<String> tags = List.of("0", "1", "2", "3", "4");
        List<StatedTravel.Row> rows = IntStream.range(0, 5)
                .mapToObj(from -> new StatedTravel.Row(
                        IntStream.range(0, 5)
                                .mapToDouble(to -> 600 * Math.abs(to - from))
                                .toArray(),
                        IntStream.range(0, 5)
                                .mapToDouble(to -> 5_000 * Math.abs(to - from))
                                .toArray()))
                .toList();
        Stream.of(stops)
                .forEach(stop -> builder.shipments(
                        ShipmentBuilder.shipment().penalty(100).to(stop)));
        Request request = builder.vehicles(VehicleBuilder.vehicle()
                        .tagged("0", "0")
                        .rates(0, 36, 0, 1)
                        .starting(RequestBuilder.window("08:00", "08:00")))
                .travelling(new StatedTravel(tags, tags, List.of(new StatedTravel.Matrix("", rows)), null))
                .build();
        List<Visit> visits = IntStream.range(0, stops.length)
                .mapToObj(i -> new Visit(i, false, 0, null, Loads.NONE, Loads.NONE, null, "", "", Extras.NONE))
                .toList();
        return new SolvedPlan(
                Scheduling.of(
                        Plan.of(List.of(Route.unused(0, "").withVisits(visits))),
                        request,
                        new Estimator(new SolverLegs(List.of()), Roads.NO_ROUTER),
                        Allowance.UNLIMITED),
                request);
    }
}
