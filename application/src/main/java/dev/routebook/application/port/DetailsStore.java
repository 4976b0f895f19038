package dev.routebook.application.port;

import dev.routebook.application.model.details.Driver;
import dev.routebook.application.model.details.StoredDetails;
import dev.routebook.domain.details.Slot;
import dev.routebook.domain.order.OrderAddress;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Reads what is kept beside plans and routes that have been found. An index means the order that has it now, and one with nothing kept is left out. */
public interface DetailsStore {
    Map<OrderAddress, StoredDetails> of(Collection<OrderAddress> orders);

    default Map<Integer, StoredDetails> of(UUID planId, Collection<Integer> orders) {
        Map<Integer, StoredDetails> found = new HashMap<>();
        of(orders.stream()
                        .distinct()
                        .map(index -> new OrderAddress(planId, index))
                        .toList())
                .forEach((order, details) -> found.put(order.shipmentIndex(), details));
        return found;
    }

    Map<Integer, StoredDetails> ofPlan(UUID planId);

    Map<Integer, Slot> slotsIn(UUID planId);

    /** The slots of those of the orders that haven't been told of as delayed. */
    Map<Integer, Slot> watchedSlots(UUID planId, Collection<Integer> orders);

    Set<Integer> erasedIn(UUID planId);

    /** Whether each order has goods, where its details say. */
    Map<Integer, Boolean> statedGoodsIn(UUID planId);

    /** Whether any of its orders has details or a recipient's link. */
    boolean anyIn(UUID planId);

    /** By route. */
    Map<UUID, Driver> driversOf(Collection<UUID> routeIds);
}
