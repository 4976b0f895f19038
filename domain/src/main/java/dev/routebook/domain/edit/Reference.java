package dev.routebook.domain.edit;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Vehicle;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Names a shipment or a vehicle of the request. */
public sealed interface Reference {
    record Index(int index) implements Reference {}

    record Label(String label) implements Reference {}

    /** A shipment that an earlier operation of the same edit has added under that name. */
    record Added(String ref) implements Reference {}

    default boolean mayName(int index, String label) {
        return equals(new Index(index)) || (!label.isEmpty() && equals(new Label(label)));
    }

    /** @throws WrongOperation unless there is exactly one */
    default int shipmentIn(Draft draft) {
        Integer added = this instanceof Added given ? draft.trail().refs().get(given.ref) : null;
        return added != null ? added : shipmentIn(draft.request());
    }

    /** @throws WrongOperation unless there is exactly one */
    default int shipmentIn(Request request) {
        return among(request.shipments(), Shipment::name, "shipment");
    }

    /** @throws WrongOperation unless there is exactly one */
    default int vehicleIn(Request request) {
        return among(request.vehicles(), Vehicle::name, "vehicle");
    }

    private <T> int among(List<T> all, Function<T, String> labelOf, String kind) {
        if (this instanceof Added) {
            throw new WrongOperation(
                    "No earlier operation of this edit has that ref. Give it to an add or a carryOver.");
        }
        if (this instanceof Index given) {
            if (given.index < 0 || given.index >= all.size()) {
                throw new WrongOperation("There is no " + kind + " " + given.index + ": the request has " + all.size()
                        + ", counted from 0.");
            }
            return given.index;
        }
        String label = ((Label) this).label;
        int[] found = IntStream.range(0, all.size())
                .filter(i -> labelOf.apply(all.get(i)).equals(label))
                .toArray();
        if (found.length != 1) {
            throw new WrongOperation(
                    found.length == 0
                            ? "No " + kind + " has exactly that " + kind + "Label."
                            : found.length + " " + kind + "s have that label, such as " + found[0] + " and " + found[1]
                                    + ". Name one by its " + kind + "Index.");
        }
        return found[0];
    }
}
