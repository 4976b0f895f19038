package dev.routebook.domain.details;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An order that a change takes out of its slot.
 *
 * @param expectedTime {@code null} if it is on no route any more
 */
public record BrokenPromise(
        int shipmentIndex,
        String label,
        Slot slot,
        @Nullable Instant expectedTime) {
    /** Some routes as they were expected to go, and the same vehicles' after a change. */
    public record Change(List<Route> before, List<Route> after, Request request) {

        /** By shipment index. One that was out of its slot already, or is cancelled, isn't among them. */
        public List<BrokenPromise> brokenAmong(Map<Integer, Slot> slots) {
            if (slots.isEmpty()) {
                return List.of();
            }
            Map<Integer, Instant> was = timesOn(before);
            Map<Integer, Instant> is = timesOn(after);
            List<BrokenPromise> broken = new ArrayList<>();
            new TreeMap<>(slots).forEach((index, slot) -> {
                Instant then = was.get(index);
                Instant now = is.get(index);
                boolean wasKept = then == null ? now != null : slot.contains(then);
                if (wasKept
                        && (now == null || !slot.contains(now))
                        && request.hasShipment(index)
                        && !request.shipments().get(index).ignore()) {
                    broken.add(new BrokenPromise(
                            index, request.shipments().get(index).name(), slot, now));
                }
            });
            return broken;
        }

        /** When each order's last stop begins. */
        private Map<Integer, Instant> timesOn(List<Route> routes) {
            Map<Integer, Instant> times = new HashMap<>();
            routes.stream()
                    .flatMap(route -> route.madeVisits().stream())
                    .filter(visit -> !visit.isPickup()
                            || (request.hasShipment(visit.shipmentIndex())
                                    && request.shipmentOf(visit).deliveries().isEmpty()))
                    .forEach(visit -> times.put(visit.shipmentIndex(), requireNonNull(visit.startTime())));
            return times;
        }
    }
}
