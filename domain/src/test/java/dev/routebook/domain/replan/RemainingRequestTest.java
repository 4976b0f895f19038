package dev.routebook.domain.replan;

import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RequestBuilder.window;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.ShipmentBuilder.shipment;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.Times.minutes;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Driving;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.VisitKey;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A van leaves at 08:00, fails to deliver 30 kg, picks up 10 kg, and at 09:00 is still there. */
class RemainingRequestTest {
    private static final LatLng HERE = new LatLng(48.85, 2.35);

    private final Request request = request()
            .vehicles(
                    vehicle()
                            .between(HERE, HERE)
                            .holding("kg", 100)
                            .rates(50, 0, 0, 0)
                            .routeDuration(new DurationLimit(minutes(600), null, 0, null, 0)),
                    vehicle().between(HERE, HERE))
            .shipments(
                    shipment().to(stop().locatedAt(HERE)).demanding(Loads.of("kg", 30)),
                    shipment()
                            .from(stop().locatedAt(HERE))
                            .to(stop().locatedAt(HERE))
                            .demanding(Loads.of("kg", 10))
                            .penalty(5),
                    shipment().labelled("Overdue").to(stop().locatedAt(HERE).open(window("08:00", "08:45"))),
                    shipment().from(stop().locatedAt(HERE)).penalty(9))
            .build();
    private final Plan plan = Plan.of(List.of(startingAt("08:00")
            .drive(10)
            .deliver(0, 10)
            .drive(10)
            .pickUp(1, 5)
            .drive(5)
            .deliver(2, 5)
            .drive(10)
            .deliver(1, 5)
            .drive(10)
            .end()));
    private final RemainingRequest rest = remainderAt(at("09:00"));

    @Test
    void whatIsOverIsIgnoredSoThatEveryIndexStays() {
        assertThat(rest.request().shipments()).map(Shipment::ignore).containsExactly(true, false, false, false);
        assertThat(rest.request().shipments().get(3).penaltyCost()).isEqualTo(9);
    }

    @Test
    void goodsOnBoardMustBeDeliveredByTheirOwnVehicle() {
        Shipment aboard = rest.request().shipments().get(1);

        assertThat(aboard.pickups()).isEmpty();
        assertThat(aboard.allowedVehicleIndices()).containsExactly(0);
        assertThat(aboard.penaltyCost()).isNull();
    }

    @Test
    void aWindowThatHasClosedBecomesAPriceWithAWarning() {
        TimeWindow window = rest.request()
                .shipments()
                .get(2)
                .deliveries()
                .get(0)
                .timeWindows()
                .get(0);

        assertThat(window.softEndTime()).isEqualTo(at("08:45"));
        assertThat(window.endTime()).isEqualTo(request.globalEndTime());
        assertThat(rest.warnings()).anyMatch(warning -> warning.contains("(\"Overdue\") will be missed"));
    }

    @Test
    void aVehicleUnderWayStartsNowFromItsLastStopWithWhatIsLeftOfItsLimits() {
        Vehicle van = rest.request().vehicles().get(0);

        assertThat(van.start().timeWindows()).containsExactly(window("09:00", "09:00"));
        assertThat(van.loadLimits().get("kg").maxLoad()).isEqualTo(70);
        assertThat(van.routeDurationLimit().maxDuration()).isEqualTo(minutes(540));
        assertThat(van.rates().fixedCost()).isZero();
    }

    @Test
    void anIdleVehicleCannotStartInThePast() {
        assertThat(rest.request().vehicles().get(1).start().timeWindows())
                .map(TimeWindow::startTime)
                .containsExactly(at("09:00"));
    }

    private RemainingRequest remainderAt(Instant now) {
        SolvedPlan solved = new SolvedPlan(plan, request);
        List<DriverReport> reports = List.of(
                Driving.report(DriverReport.Kind.STARTED, "08:00"),
                Driving.failed(new VisitKey(0, false), at("08:20")),
                Driving.report(DriverReport.Kind.ARRIVED, at("08:30"), new VisitKey(1, true)));
        Draft draft = Driving.draft(solved, Drafts.estimator(solved), Map.of(0, reports), now);
        return RemainingRequest.of(plan, request, draft.day(), now, "rest");
    }
}
