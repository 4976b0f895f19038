package dev.routebook.domain.order;

import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An order that was cancelled in a plan, or added to it, after it was solved.
 *
 * @param shipmentIndex {@code null} if that was done in a plan which this one has superseded
 * @param stops where it is picked up and delivered, as far as that is known
 */
public record OrderChange(Kind kind, String label, @Nullable Integer shipmentIndex, List<Stop> stops) {

    public enum Kind {
        CANCELLED,
        ADDED
    }

    /** Tells an order with no label from the others. */
    public record Stop(boolean isPickup, Site site, Set<String> tags) {

        static List<Stop> of(Shipment shipment) {
            return Stream.of(true, false)
                    .flatMap(isPickup -> shipment.alternatives(isPickup).stream()
                            .filter(visit ->
                                    visit.arrival().isNamed() || !visit.tags().isEmpty())
                            .map(visit -> new Stop(isPickup, visit.arrival(), visit.tags())))
                    .toList();
        }
    }

    /** From one plan to the next, an order keeps only its label. */
    public static OrderChange inherited(Kind kind, String label) {
        return new OrderChange(kind, label, null, List.of());
    }

    /** Between two requests of one plan, whose indices never shift. */
    public static List<OrderChange> between(Request first, Request newest) {
        List<OrderChange> changes = new ArrayList<>();
        for (int i = 0; i < newest.shipments().size(); i++) {
            Shipment now = newest.shipments().get(i);
            if (!first.hasShipment(i) || first.shipments().get(i).ignore() != now.ignore()) {
                changes.add(new OrderChange(now.ignore() ? Kind.CANCELLED : Kind.ADDED, now.name(), i, Stop.of(now)));
            }
        }
        return changes;
    }

    /** It goes by numbers, since several orders may look alike. */
    public boolean isUndone(Roster before, Roster after) {
        int surplus = after.surplusOver(before, this);
        return kind == Kind.CANCELLED ? surplus > 0 : surplus < 0;
    }
}
