package dev.routebook.domain.redaction;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Route;

/**
 * Takes something out of all that a plan has stored, and leaves its times, costs and counts. Each method gives back the
 * very same value where it has nothing to take. A revision is the plan's at which the value came.
 */
public interface Redaction {
    Route route(Route route, int revision);

    /** Routes and skipped shipments that a request hands to the solver. They may go by labels and not by indices. */
    Plan injected(Plan solution, int revision);

    /** A plan without its routes. */
    default Plan frame(Plan frame, int revision) {
        return frame;
    }

    /** Is shown each shipment and vehicle that the plan has ever had, before anything is taken. */
    default void study(int index, Shipment shipment, int revision) {}

    default void study(Vehicle vehicle) {}

    /** Whether the order that had that index is to be forgotten. */
    default boolean forgets(int index, int revision) {
        return false;
    }

    default Shipment shipment(int index, Shipment shipment, int revision) {
        return shipment;
    }

    default String tag(String tag) {
        return tag;
    }

    default Findings findings(Findings findings) {
        return findings;
    }
}
