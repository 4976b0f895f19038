package dev.routebook.domain.edit;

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

    /** @throws WrongOperation unless there is exactly one */
    default int shipmentIn(Request request) {
        return among(request.shipments(), Shipment::label, "shipment");
    }

    /** @throws WrongOperation unless there is exactly one */
    default int vehicleIn(Request request) {
        return among(request.vehicles(), Vehicle::label, "vehicle");
    }

    private <T> int among(List<T> all, Function<T, String> labelOf, String kind) {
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
                            : found.length + " " + kind + "s have that label. Name one by its " + kind + "Index.");
        }
        return found[0];
    }
}
