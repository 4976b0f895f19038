package dev.routebook.domain.map;

import static dev.routebook.domain.fixtures.Edit.with;
import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.RouteBuilder.startingAt;
import static dev.routebook.domain.fixtures.RouteBuilder.unused;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.geo.Polyline;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.route.EncodedPolyline;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Route;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RouteMapTest {
    private static final LatLng DEPOT = new LatLng(1, 1);
    private static final LatLng KERB = new LatLng(2, 2);
    private static final LatLng DOOR = new LatLng(2, 2.001);
    private static final LatLng HOME = new LatLng(3, 3);

    private final Route bare = startingAt("08:00").drive(5).visit(5).drive(5).end();
    private final Route drawn = startingAt("08:00")
            .drive(5)
            .along(DEPOT, KERB)
            .visit(5)
            .drive(5)
            .along(KERB, HOME)
            .end();
    private final Request request = request()
            .vehicles(vehicle().between(DEPOT, null))
            .deliveries(stop().locatedAt(DOOR))
            .build();

    @Test
    void theRequestPlacesAStopAndPolylinesFillItsGaps() {
        RouteMap map = new RouteMap(drawn, request);

        assertThat(map.stop(0)).contains(DOOR);
        assertThat(map.end()).contains(HOME);
    }

    @Test
    void withoutARequestEitherPolylinePlacesAStop() {
        assertThat(new RouteMap(drawn, null).start()).contains(DEPOT);
        assertThat(new RouteMap(with(drawn, "transitions/1/routePolyline", null), null).stop(0))
                .contains(KERB);
        assertThat(new RouteMap(
                                with(drawn, "transitions/0/routePolyline", new EncodedPolyline("broken", Extras.NONE)),
                                null)
                        .stop(0))
                .contains(KERB);
    }

    @Test
    void aLegLeavesFromWhereTheVisitBeforeItEnds() {
        RouteMap map = new RouteMap(bare, with(request, "shipments/0/deliveries/0/statedDeparture", Site.at(KERB)));

        assertThat(map.stop(0)).contains(DOOR);
        assertThat(map.origin(1)).contains(KERB);
        assertThat(map.line()).containsExactly(DEPOT, DOOR, KERB);
    }

    @Test
    void whatNothingPlacesHasNoPosition() {
        RouteMap map = new RouteMap(bare, null);

        assertThat(List.of(map.start(), map.stop(0), map.end(), new RouteMap(unused(0, ""), request).start()))
                .allMatch(Optional::isEmpty);
        assertThat(map.line()).isEmpty();
    }

    @Test
    void theLineIsTheRoutesPolylineOrItsLegsOrStraight() {
        Route whole =
                with(drawn, "routePolyline", new EncodedPolyline(Polyline.encode(List.of(DEPOT, HOME)), Extras.NONE));

        assertThat(new RouteMap(whole, request).line()).containsExactly(DEPOT, HOME);
        assertThat(new RouteMap(drawn, request).line()).containsExactly(DEPOT, KERB, HOME);
        assertThat(new RouteMap(bare, request).line()).containsExactly(DEPOT, DOOR);
    }
}
