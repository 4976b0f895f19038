package dev.routebook.domain.audit;

import static dev.routebook.domain.check.Found.found;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RequestBuilder.window;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.RouteBuilder.unused;
import static dev.routebook.domain.fixtures.ShipmentBuilder.shipment;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.fixtures.RequestBuilder;
import dev.routebook.domain.fixtures.VehicleBuilder;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class VehicleLimitsTest {
    /** 08:00 to 09:00, with 25 min and 12 km of travel. Carries 10, then 15, then 5. */
    private final Route route = startingAt("08:00")
            .carrying(Loads.of("kg", 10))
            .drive(20, 10)
            .pickUp(0, 10)
            .demanding(Loads.of("kg", 5))
            .drive(5, 2)
            .idle(15)
            .deliver(1, 10)
            .demanding(Loads.of("kg", -10))
            .end();

    @Test
    void theVehicleStartsAndEndsInItsWindows() {
        assertThat(on(vehicle().starting(window("08:00", "08:00")).ending(window("09:00", "09:00"))))
                .isEmpty();
        assertThat(on(vehicle().starting(window("08:00:01", null)).ending(window(null, "08:59:59"))))
                .containsExactly(
                        "TIME_WINDOW /vehicleStartTime 08:00:01 ≠ 08:00:00 by 1s",
                        "TIME_WINDOW /vehicleEndTime 08:59:59 ≠ 09:00:00 by 1s");
    }

    @Test
    void theGlobalTimesCloseWindowsThatAreOpenOrAbsent() {
        VehicleBuilder open = vehicle().ending(window("08:00", null));

        assertThat(found(route, asking(open).spanning(at("08:00"), at("09:00"))))
                .isEmpty();
        assertThat(found(route, asking(open).spanning(at("08:00:01"), at("08:59:59"))))
                .containsExactly(
                        "TIME_WINDOW /vehicleStartTime 08:00:01 ≠ 08:00:00 by 1s",
                        "TIME_WINDOW /vehicleEndTime 08:59:59 ≠ 09:00:00 by 1s");
    }

    @Test
    void thePeakLoadFits() {
        assertThat(on(vehicle().holding("kg", 15).holding("m3", 0))).isEmpty();
        assertThat(on(vehicle().holding("kg", 14)))
                .containsExactly("CAPACITY /transitions/1/vehicleLoads/kg 14 ≠ 15 by 1");
        assertThat(on(vehicle().holding("kg", 0)))
                .containsExactly("CAPACITY /transitions/1/vehicleLoads/kg 0 ≠ 15 by 15");
    }

    @Test
    void withoutStatedLoadsTheRequestTellsThePeak() {
        Route bare = startingAt("08:00").pickUp(0, 10).deliver(1, 10).end();

        assertThat(found(bare, asking(vehicle().holding("kg", 15)))).isEmpty();
        assertThat(found(bare, asking(vehicle().holding("kg", 14))))
                .containsExactly("CAPACITY /transitions/1/vehicleLoads/kg 14 ≠ 15 by 1");
    }

    @Test
    void theFirstAndLastLoadsLieInTheirIntervals() {
        assertThat(on(intervals(10, 10L, 5, 5L))).isEmpty();
        assertThat(on(intervals(11, null, 6, null)))
                .containsExactly(
                        "CAPACITY /transitions/0/vehicleLoads/kg 11 ≠ 10 by 1",
                        "CAPACITY /transitions/2/vehicleLoads/kg 6 ≠ 5 by 1");
        assertThat(on(intervals(0, 9L, 0, 4L)))
                .containsExactly(
                        "CAPACITY /transitions/0/vehicleLoads/kg 9 ≠ 10 by 1",
                        "CAPACITY /transitions/2/vehicleLoads/kg 4 ≠ 5 by 1");
    }

    @Test
    void theRouteAndItsTravelLastNoLongerThanAllowed() {
        assertThat(on(vehicle().routeDuration(atMost(3600)).travelDuration(atMost(1500))))
                .isEmpty();
        assertThat(on(vehicle().routeDuration(atMost(3599)))).containsExactly("DURATION_LIMIT 3599s ≠ 3600s by 1s");
        assertThat(on(vehicle().travelDuration(atMost(1499)))).containsExactly("DURATION_LIMIT 1499s ≠ 1500s by 1s");
    }

    @Test
    void theRouteIsNoLongerThanAllowed() {
        assertThat(on(vehicle().distance(new DistanceLimit(12_000L, 1L, 0, 5)))).isEmpty();
        assertThat(on(vehicle().distance(new DistanceLimit(11_999L, null, 0, 0))))
                .containsExactly("DISTANCE_LIMIT 11999 ≠ 12000 by 1");
    }

    @Test
    void onlyVehiclesThatPerformAShipmentAreActive() {
        Plan plan = Plan.of(List.of(
                startingAt("08:00").deliver(0, 5).end(),
                startingAt("08:00").vehicle(1, "").deliver(1, 5).end(),
                startingAt("08:00").vehicle(2, "").drive(5).end(),
                unused(3, "")));
        RequestBuilder request =
                request().vehicles(vehicle(), vehicle(), vehicle(), vehicle()).deliveries(stop(), stop());

        assertThat(found(plan, request.maxActiveVehicles(2).build())).isEmpty();
        assertThat(found(plan, request.maxActiveVehicles(1).build()))
                .containsExactly("TOO_MANY_VEHICLES /routes 1 ≠ 2 by 1");
    }

    private List<String> on(VehicleBuilder vehicle) {
        return found(route, asking(vehicle));
    }

    private static RequestBuilder asking(VehicleBuilder vehicle) {
        return request()
                .vehicles(vehicle)
                .shipments(
                        shipment().from(stop()).demanding(Loads.of("kg", 5)),
                        shipment().to(stop()).demanding(Loads.of("kg", 10)));
    }

    private static VehicleBuilder intervals(long startMin, Long startMax, long endMin, Long endMax) {
        return vehicle()
                .loadLimit(
                        "kg",
                        new LoadLimit(
                                null,
                                0,
                                0,
                                new LoadLimit.Interval(startMin, startMax),
                                new LoadLimit.Interval(endMin, endMax),
                                LoadLimit.LoadCost.FREE,
                                LoadLimit.LoadCost.FREE));
    }

    private static DurationLimit atMost(long seconds) {
        return new DurationLimit(Duration.ofSeconds(seconds), null, 0, null, 0);
    }
}
