package dev.routebook.domain.edit;

import static dev.routebook.domain.fixtures.Driving.departed;
import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.Times.minutes;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Scheduling;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Driving;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.fixtures.StopBuilder;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.replan.Meanwhile;
import dev.routebook.domain.replan.Merge;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.domain.scheduler.Allowance;
import dev.routebook.domain.suggest.PlacementLimits;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Vehicle 0 delivers shipments 0, 1 and 2, and rests. The user has noted something on each of its parts. */
class OwnFieldsTest {
    private static final LatLng DEPOT = new LatLng(50, 8);
    private static final Reference FIRST_VAN = new Reference.Index(0);

    private final SolvedPlan solved = noted();

    @Test
    void anEditKeepsThemOnVisitsBreaksAndUnchangedLegs() {
        Route route = edited(solved, new Unassign(order(1))).plan().routes().get(0);

        assertThat(notes(route.visits(), Visit::extras)).containsExactly("visit 0", "visit 2");
        assertThat(notes(route.transitions(), Transition::extras)).containsExactly("leg 0", "", "leg 3");
        assertThat(notes(route.breaks(), Break::extras)).containsExactly("lunch");
    }

    @Test
    void theyGoWithTheOrdersOfAWithdrawnVehicle() {
        Route route = edited(solved, new Withdraw(FIRST_VAN, null, null, true))
                .plan()
                .routes()
                .get(1);

        assertThat(notes(route.visits(), Visit::extras)).containsExactlyInAnyOrder("visit 0", "visit 1", "visit 2");
    }

    @Test
    void aLegBetweenTwoStopsIsTheSameOnAnotherVehicle() {
        Route route =
                edited(solved, assign(1, 1, 0), assign(2, 1, 1)).plan().routes().get(1);

        assertThat(notes(route.transitions(), Transition::extras)).containsExactly("", "leg 2", "");
    }

    @Test
    void anOrderKeepsThemWhileItIsCancelledOrSkipped() {
        SolvedPlan cancelled = edited(solved, new Cancel(order(1)));
        SolvedPlan back = edited(cancelled, update(1, shipment(1)));

        Plan assigned = edited(back, assign(1, 1, 0)).plan();

        assertThat(notes(assigned.routes().get(1).visits(), Visit::extras)).containsExactly("visit 1");
        assertThat(assigned.unroutedVisits()).isEmpty();
    }

    @Test
    void soDoesOneThatAReplacedRouteDrops() {
        Plan emptied = Drafts.withRoute(solved.plan(), 0, Route.unused(0, ""), solved.request());

        Plan assigned = edited(new SolvedPlan(emptied, solved.request()), assign(2, 0, 0))
                .plan();

        assertThat(notes(assigned.routes().get(0).visits(), Visit::extras)).containsExactly("visit 2");
    }

    @Test
    void aStopAtANewPlaceKeepsItsOwnButNotThoseOfItsLegsNorTheSolversToken() {
        Extras token = field("injectedSolutionLocationToken", Extra.Kind.LASTING, "7");
        SolvedPlan tokened = with(solved, "plan/routes/0/visits/1/extras", token.plus(note("visit 1")));
        Shipment elsewhere = request().deliveries(house(9)).build().shipments().get(0);

        Route stayed = edited(tokened, update(1, shipment(1))).plan().routes().get(0);
        Route moved = edited(tokened, update(1, elsewhere)).plan().routes().get(0);

        assertThat(notes(stayed.transitions(), Transition::extras)).containsExactly("leg 0", "leg 1", "leg 2", "leg 3");
        assertThat(stayed.visits().get(1).extras()).isEqualTo(token.plus(note("visit 1")));
        assertThat(notes(moved.transitions(), Transition::extras)).containsExactly("leg 0", "", "", "leg 3");
        assertThat(moved.visits().get(1).extras()).isEqualTo(note("visit 1"));
    }

    @Test
    void aSkippedOrderKeepsItsOwnWhenItIsUpdated() {
        SolvedPlan skipped =
                with(edited(solved, new Unassign(order(1))), "plan/skippedShipments/0/extras", note("call first"));

        Plan updated = edited(skipped, update(1, shipment(1))).plan();

        assertThat(notes(updated.skippedShipments(), SkippedShipment::extras)).containsExactly("call first");
    }

    @Test
    void thoseBesideAnAmountStayToo() {
        Map<String, Extras> unit = Map.of("kg", note("net"));
        SolvedPlan weighed = with(solved, "plan/routes/0/visits/2/loadDemands", Loads.of(Map.of("kg", 0L), unit));

        Route route = edited(weighed, assign(2, 1, 0)).plan().routes().get(1);

        assertThat(route.visits().get(0).loadDemands().extras()).isEqualTo(unit);
    }

    @Test
    void ofMoreBreaksThanTheRequestAsksForTheNearestIsTheSame() {
        Break lunch = solved.plan().routes().get(0).breaks().get(0);
        SolvedPlan rested = with(
                solved, "plan/routes/0/breaks", List.of(new Break(at("05:00"), minutes(5), note("coffee")), lunch));

        Route route = edited(rested, new Unassign(order(1))).plan().routes().get(0);

        assertThat(notes(route.breaks(), Break::extras)).containsExactly("lunch");
    }

    @Test
    void aForecastHasThemAndSoHasAnEditOfItWithAStopThatIsNotMade() {
        List<DriverReport> reports = List.of(
                departed(0, "08:25"), Driving.report(DriverReport.Kind.SKIPPED, at("08:25"), new VisitKey(1, false)));
        Draft day = Driving.draft(solved, Drafts.estimator(solved), Map.of(0, reports), at("08:26"));

        Route stored = update(2, shipment(2)).applyTo(day).finished().routes().get(0);

        assertThat(notes(day.routeOf(0).transitions(), Transition::extras)).containsExactly("leg 0", "", "leg 3");
        assertThat(notes(day.routeOf(0).breaks(), Break::extras)).containsExactly("lunch");
        assertThat(notes(stored.visits(), Visit::extras)).containsExactly("visit 0", "visit 2", "visit 1");
        assertThat(notes(stored.transitions(), Transition::extras)).containsExactly("leg 0", "", "", "leg 3");
    }

    @Test
    void aSolversNewAnswerGetsThem() {
        Route answer = startingAt("08:00")
                .drive(11)
                .deliver(0, 5)
                .drive(12)
                .deliver(2, 5)
                .drive(13)
                .end();

        Plan merged = Merge.into(
                        Drafts.of(solved), Plan.of(List.of(answer)), Source.GOOGLE, at("07:00"), Meanwhile.NOTHING)
                .draft()
                .finished();

        assertThat(notes(merged.routes().get(0).transitions(), Transition::extras))
                .containsExactly("leg 0", "", "leg 3");
        assertThat(notes(merged.unroutedVisits(), Visit::extras)).containsExactly("visit 1");
    }

    @Test
    void schedulingFromTheOrderKeepsThem() {
        Route route = Scheduling.of(solved.plan(), solved.request(), Drafts.estimator(solved), Allowance.UNLIMITED)
                .routes()
                .get(0);

        assertThat(notes(route.transitions(), Transition::extras)).containsExactly("leg 0", "leg 1", "leg 2", "leg 3");
        assertThat(notes(route.breaks(), Break::extras)).containsExactly("lunch");
    }

    private static SolvedPlan noted() {
        Route route = startingAt("08:00")
                .drive(10)
                .deliver(0, 5)
                .drive(10)
                .deliver(1, 5)
                .drive(10)
                .deliver(2, 5)
                .rest(minutes(30))
                .drive(10)
                .end();
        for (int i = 0; i <= 3; i++) {
            route = with(route, "transitions/" + i + "/extras", note("leg " + i));
            route = i < 3 ? with(route, "visits/" + i + "/extras", note("visit " + i)) : route;
        }
        BreakRule lunch =
                new BreakRule(List.of(BreakRule.BreakRequest.of(at("08:45"), at("10:00"), minutes(30))), List.of());
        return new SolvedPlan(
                Plan.of(List.of(with(route, "breaks/0/extras", note("lunch")), Route.unused(1, ""))),
                request()
                        .vehicles(
                                vehicle().between(DEPOT, DEPOT).resting(lunch),
                                vehicle().between(DEPOT, DEPOT))
                        .deliveries(house(0), house(1), house(2))
                        .build());
    }

    private static StopBuilder house(int number) {
        return stop().locatedAt(new LatLng(50.01 + number / 100.0, 8)).lasting(minutes(5));
    }

    private Shipment shipment(int index) {
        return solved.request().shipments().get(index);
    }

    private static SolvedPlan edited(SolvedPlan plan, Operation... operations) {
        Draft draft = new Operations(List.of(operations), null).applyTo(Drafts.of(plan));
        return new SolvedPlan(draft.finished(), draft.request());
    }

    private static Reference order(int index) {
        return new Reference.Index(index);
    }

    private static Operation assign(int shipment, int vehicle, int position) {
        return new Assign(
                order(shipment),
                new Reference.Index(vehicle),
                PlacementLimits.Side.ANY,
                new PlacementLimits.Side(position, null),
                null);
    }

    private static Operation update(int index, Shipment shipment) {
        return new Update(order(index), new NewShipment(shipment, new Opaque(new byte[0])));
    }

    private static Extras note(String text) {
        return field("note", Extra.Kind.UNKNOWN, text);
    }

    private static Extras field(String name, Extra.Kind kind, String value) {
        return new Extras(List.of(new Extra(name, kind, new Opaque(value.getBytes(UTF_8)))));
    }

    private static <T> List<String> notes(List<T> parts, Function<T, Extras> extras) {
        return parts.stream()
                .map(part -> extras.apply(part).get("note"))
                .map(note -> note == null ? "" : note.toString())
                .toList();
    }
}
