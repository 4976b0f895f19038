package dev.routebook.rest.answer;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.schedule.VehicleState;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record StateJson(
        String activity,
        @Nullable Integer transitionIndex,
        @Nullable Integer visitIndex,
        @Nullable NextVisit nextVisit,
        Loads loads,
        double distanceMeters,
        @Nullable Location location) {

    public record NextVisit(
            int visitIndex,
            int shipmentIndex,
            boolean isPickup,
            String shipmentLabel,
            String visitLabel,
            Instant startTime) {
        static NextVisit of(Route route, int index) {
            Visit visit = route.visits().get(index);
            return new NextVisit(
                    index,
                    visit.shipmentIndex(),
                    visit.isPickup(),
                    visit.shipmentLabel(),
                    visit.visitLabel(),
                    route.visitStart(index));
        }
    }

    public record Location(double latitude, double longitude) {}

    public static StateJson of(Route route, VehicleState state) {
        TimelineJson.SegmentJson segment =
                state.segment() == null ? null : TimelineJson.SegmentJson.of(state.segment());
        LatLng location = state.location();
        return new StateJson(
                segment == null ? state.phase().name() : segment.kind().name(),
                segment == null ? null : segment.transitionIndex(),
                segment == null ? null : segment.visitIndex(),
                state.nextVisitIndex() == null ? null : NextVisit.of(route, state.nextVisitIndex()),
                state.loads(),
                state.distanceMeters(),
                location == null ? null : new Location(location.latitude(), location.longitude()));
    }
}
