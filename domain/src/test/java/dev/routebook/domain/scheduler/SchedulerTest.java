package dev.routebook.domain.scheduler;

import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RequestBuilder.softWindow;
import static dev.routebook.domain.fixtures.RequestBuilder.window;
import static dev.routebook.domain.fixtures.ShipmentBuilder.shipment;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.Times.minutes;
import static dev.routebook.domain.fixtures.Times.seconds;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.domain.fixtures.RequestBuilder;
import dev.routebook.domain.fixtures.StopBuilder;
import dev.routebook.domain.fixtures.VehicleBuilder;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.PrecedenceRule;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.travel.Stop;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each leg takes 20 minutes, and each stop 10. */
class SchedulerTest {
    private final VehicleBuilder van = vehicle().rates(0, 30, 0, 0).starting(window("06:00", "12:00"));

    @Test
    void theStartMovesJustEnoughToSaveAWait() {
        assertThat(timed(van, "07:00", stop().open(window("09:00", "10:00")))).isEqualTo("08:40 09:00 09:30");
        assertThat(timed(van, "09:10", stop().open(window("09:00", "10:00")))).isEqualTo("09:10 09:30 10:00");
    }

    @Test
    void aSoftWindowIsWaitedForOnlyIfThatIsCheaper() {
        VehicleBuilder atEight = vehicle().rates(0, 30, 0, 0).starting(window("08:00", "08:00"));

        assertThat(timed(atEight, "08:00", stop().open(softWindow("09:00", 31, "10:00", 0))))
                .isEqualTo("08:00 09:00 09:30");
        assertThat(timed(atEight, "08:00", stop().open(softWindow("09:00", 29, "10:00", 0))))
                .isEqualTo("08:00 08:20 08:50");
    }

    @Test
    void aBreakInterruptsTravelButNotAVisit() {
        VehicleBuilder resting = vehicle().starting(window("08:00", "08:00"));

        assertThat(timed(resting.resting(lunch("08:10", "08:10")), "08:00", stop()))
                .isEqualTo("08:00 08:50 09:20 rests 08:10");
        assertThat(timed(resting.resting(lunch("08:25", "08:25")), "08:00", stop()))
                .isEqualTo("08:00 08:55 09:25 rests 08:25");
    }

    @Test
    void aBreakFallsOutsideTheRouteIfItCan() {
        assertThat(timed(van.resting(lunch("06:00", "07:00")), "08:00", stop()))
                .isEqualTo("08:00 08:20 08:50 rests 06:00");
        assertThat(timed(van.resting(lunch("08:30", "09:00")), "08:00", stop()))
                .isEqualTo("08:00 08:20 08:50 rests 08:50");
    }

    @Test
    void anOrderThatCannotBeMetIsAsLittleLateAsItCanBeAndNeverEarly() {
        assertThat(timed(van, "07:00", stop().open(window("10:00", "11:00")), stop().open(window("08:00", "09:00"))))
                .isEqualTo("09:40 10:00 10:30 11:00");
    }

    @Test
    void aPickupWaitsSoThatTheRideIsNotTooLong() {
        RequestBuilder request = request()
                .vehicles(vehicle().starting(window("08:00", "08:00")))
                .shipments(shipment()
                        .from(stop().lasting(minutes(10)))
                        .to(stop().lasting(minutes(10)).open(window("10:00", "11:00")))
                        .deliveredWithin(minutes(45)));

        assertThat(timed(request.build(), "08:00", List.of(new Stop(0, true, 0), new Stop(0, false, 0))))
                .isEqualTo("08:00 09:15 10:00 10:30");
    }

    @Test
    void aSecondEventWaitsForItsPrecedence() {
        RequestBuilder request = request()
                .vehicles(vehicle().starting(window("08:00", "08:00")))
                .deliveries(stop().lasting(minutes(10)), stop().lasting(minutes(10)))
                .rule(new PrecedenceRule(
                        new PrecedenceRule.Event(0, true), new PrecedenceRule.Event(1, true), minutes(60)));

        assertThat(timed(request.build(), "08:00", List.of(new Stop(0, false, 0), new Stop(1, false, 0))))
                .isEqualTo("08:00 08:20 09:20 09:50");
    }

    @Test
    void aBreakIsTakenLateEnoughThatNoStintIsTooLong() {
        BreakRule rule = with(
                lunch("08:00", "12:00"),
                "frequencyConstraints",
                List.of(new BreakRule.FrequencyConstraint(minutes(30), minutes(60))));
        VehicleBuilder resting = vehicle().starting(window("08:00", "08:00")).resting(rule);

        assertThat(timed(resting, "08:00", stop().open(window("10:00", "10:00"))))
                .isEqualTo("08:00 10:00 10:30 rests 09:00");
    }

    @Test
    void aRouteIsKeptWithinItsLongestDurationThoughThatCostsMore() {
        VehicleBuilder brief = vehicle()
                .starting(softWindow("07:00", 0, "07:00", 50))
                .routeDuration(new DurationLimit(minutes(60), null, 0, null, 0));

        assertThat(timed(brief, "07:00", stop().open(window("09:00", "10:00")))).isEqualTo("08:30 09:00 09:30");
    }

    @Test
    void aRoutePastTheYear9999IsRefused() {
        Request request = request()
                .vehicles(van)
                .deliveries(stop().lasting(seconds(315_576_000_000L)))
                .build();

        assertThatThrownBy(() -> timed(request, "08:00", List.of(new Stop(0, false, 0))))
                .isInstanceOf(Unschedulable.class)
                .hasMessageContaining("year 9999");
    }

    private static BreakRule lunch(String earliest, String latest) {
        return new BreakRule(List.of(BreakRule.BreakRequest.of(at(earliest), at(latest), minutes(30))), List.of());
    }

    private static String timed(VehicleBuilder vehicle, String formerStart, StopBuilder... stops) {
        Arrays.stream(stops).forEach(stop -> stop.lasting(minutes(10)));
        return timed(
                request().vehicles(vehicle).deliveries(stops).build(),
                formerStart,
                IntStream.range(0, stops.length)
                        .mapToObj(i -> new Stop(i, false, 0))
                        .toList());
    }

    private static String timed(Request request, String formerStart, List<Stop> stops) {
        Timetable times = Scheduler.time(
                request,
                0,
                stops,
                Collections.nCopies(stops.size() + 1, Gap.of(1200, 0)),
                Map.of(),
                new TimingContext(at(formerStart), null, Map.of(), null));
        return clock(times.start())
                + times.visits().stream()
                        .map(visit -> " " + clock(visit.start()))
                        .collect(Collectors.joining()) + " " + clock(times.end())
                + times.breaks().stream()
                        .map(rest -> " rests " + clock(rest.start()))
                        .collect(Collectors.joining());
    }

    private static String clock(Instant time) {
        return time.toString().substring(11, 16);
    }
}
