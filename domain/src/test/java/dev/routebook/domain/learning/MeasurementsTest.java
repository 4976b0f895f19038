package dev.routebook.domain.learning;

import static dev.routebook.domain.fixtures.Driving.arrived;
import static dev.routebook.domain.fixtures.Driving.departed;
import static dev.routebook.domain.fixtures.Driving.failed;
import static dev.routebook.domain.fixtures.Driving.report;
import static dev.routebook.domain.fixtures.Times.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.fixtures.RequestBuilder;
import dev.routebook.domain.fixtures.RouteBuilder;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.fixtures.StopBuilder;
import dev.routebook.domain.fixtures.VehicleBuilder;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.VisitKey;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A van leaves at 08:00 for two stops of 10 minutes, with 10 minutes before each and before its end. */
class MeasurementsTest {
    private static final DriverReport STARTED = report(DriverReport.Kind.STARTED, "08:00");

    @Test
    void waitingForAWindowIsNeitherServiceNorTravel() {
        Measurements measured = measure(
                StopBuilder.stop().open(RequestBuilder.window("08:30", null)),
                STARTED,
                arrived(0, "08:15"),
                departed(0, "08:42"));

        assertThat(measured.visits()).map(Measurements.MeasuredVisit::seconds).containsExactly(720L);
        assertThat(measured.legs()).isEmpty();
    }

    @Test
    void anInferredTimeTeachesNothing() {
        Measurements measured = measure(
                StopBuilder.stop(),
                STARTED,
                departed(0, "08:25"),
                arrived(1, "08:37"),
                report(DriverReport.Kind.ENDED, "09:00"));

        assertThat(measured.visits()).isEmpty();
        assertThat(measured.legs()).containsExactly(new Measurements.MeasuredLeg(600, 720));
    }

    @Test
    void aDepartureThatIsTappedAtTheNextStopSpoilsNeitherVisitNorLeg() {
        Measurements measured = measure(
                StopBuilder.stop(),
                STARTED,
                arrived(0, "08:11"),
                departed(0, "08:31:55"),
                arrived(1, "08:32"),
                departed(1, "08:42"));

        assertThat(measured.visits()).isEmpty();
        assertThat(measured.legs()).containsExactly(new Measurements.MeasuredLeg(600, 660));
    }

    @Test
    void aFailedVisitSaysNothingOfAServedOne() {
        assertThat(measure(
                                StopBuilder.stop(),
                                STARTED,
                                arrived(0, "08:10"),
                                failed(new VisitKey(0, false), at("08:13")))
                        .visits())
                .isEmpty();
    }

    @Test
    void aBreakIsNoPartOfItsLeg() {
        Measurements measured = measure(
                StopBuilder.stop(),
                STARTED,
                report(DriverReport.Kind.BREAK_STARTED, "08:05"),
                report(DriverReport.Kind.BREAK_ENDED, "08:25"),
                arrived(0, "08:31"));

        assertThat(measured.legs()).containsExactly(new Measurements.MeasuredLeg(600, 660));
    }

    private static Measurements measure(StopBuilder first, DriverReport... reports) {
        Route route = RouteBuilder.startingAt("08:00")
                .drive(10)
                .visit(10)
                .drive(10)
                .visit(10)
                .drive(10)
                .end();
        Request request = RequestBuilder.request()
                .vehicles(VehicleBuilder.vehicle())
                .deliveries(
                        first.lasting(Duration.ofMinutes(10)),
                        StopBuilder.stop().lasting(Duration.ofMinutes(10)))
                .build();
        return Diary.measure(new SolvedPlan(Plan.of(List.of(route)), request), route, List.of(reports));
    }
}
