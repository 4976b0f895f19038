package dev.routebook.application.port;

import dev.routebook.domain.day.Sequel;
import dev.routebook.domain.order.OrderAddress;
import java.util.Map;
import java.util.UUID;

/** Reads which orders go on in other plans. Each call takes a plan that has been found. */
public interface CarryStore {
    /** The orders of other plans that went on in that revision of it, by their index there, whatever its status. */
    Map<Integer, OrderAddress> into(UUID planId, int revision);

    /** By shipment index, the active plans in which its own orders go on. */
    Map<Integer, Sequel> from(UUID planId);
}
