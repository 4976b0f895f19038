package dev.routebook.formats.json.vroom.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.schema.Trees;
import dev.routebook.formats.json.vroom.Key;
import dev.routebook.formats.json.vroom.convert.Conversion;
import dev.routebook.formats.json.vroom.convert.Ids;
import dev.routebook.formats.json.vroom.convert.Lineage;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan's files as they were sent, as trees to be changed, and what they were read as. */
final class Sent {
    /** What a tree takes for each byte of its JSON. A matrix is the worst. */
    private static final int HEAP_PER_BYTE = 12;

    /** Each is empty if there is none. */
    final ObjectNode input;

    final ObjectNode output;
    final Lineage lineage;
    final Ids ids;
    final TimeOrigin origin;
    private final @Nullable Conversion read;

    /** @param original {@code null} for a plan whose files weren't kept. Its request then has to tell */
    Sent(@Nullable VroomOriginal original, @Nullable Request request, Memory memory) {
        read = original == null ? null : Conversion.ofStored(original, memory);
        input = tree(original == null ? null : original.input(), memory);
        output = tree(original == null ? null : original.output(), memory);
        lineage = read == null ? Lineage.guessedFrom(request) : read.lineage();
        ids = new Ids(lineage);
        origin = original == null ? TimeOrigin.EPOCH : original.origin();
    }

    @Nullable
    Request request() {
        return read == null ? null : read.request();
    }

    List<Route> routes() {
        return read == null ? List.of() : read.plan().routes();
    }

    /** Its job or its shipment. Like the next two, a missing node if there is none. */
    JsonNode order(int index) {
        Lineage.Order order = lineage.order(index);
        return Trees.field(input, order.isJob() ? "jobs" : "shipments").path(order.entry());
    }

    JsonNode vehicle(int index) {
        return Trees.field(input, "vehicles").path(lineage.vehicle(index).entry());
    }

    JsonNode tour(int vehicleIndex) {
        return Trees.field(output, "routes").path(lineage.vehicle(vehicleIndex).tour());
    }

    /** A vehicle's breaks, in the order in which it takes them. */
    List<JsonNode> breaks(int vehicleIndex) {
        JsonNode listed = Trees.field(vehicle(vehicleIndex), "breaks");
        return lineage.vehicle(vehicleIndex).breaks().stream().map(listed::path).toList();
    }

    /** Only the output can then tell a job from one end of a shipment. */
    Key keyWithoutInput(VisitKey stop) {
        Lineage.Order order = lineage.order(stop.shipmentIndex());
        return ids.task(
                stop.shipmentIndex(),
                order.isJob() || order.ids().isEmpty()
                        ? Key.Kind.JOB
                        : stop.isPickup() ? Key.Kind.PICKUP : Key.Kind.DELIVERY);
    }

    /** As the input lists them, and then those that were added. */
    Comparator<Integer> vehiclesInOrder() {
        return Comparator.comparingInt(
                index -> lastIfUnlisted(lineage.vehicle(index).entry()));
    }

    Comparator<Integer> ordersInOrder() {
        return Comparator.comparingInt(
                index -> lastIfUnlisted(lineage.order(index).entry()));
    }

    private static int lastIfUnlisted(int entry) {
        return entry == Lineage.NOT_LISTED ? Integer.MAX_VALUE : entry;
    }

    private static ObjectNode tree(@Nullable Opaque json, Memory memory) {
        if (json == null) {
            return Trees.object();
        }
        memory.reserve((long) HEAP_PER_BYTE * json.bytes().length);
        return Trees.parse(json.bytes());
    }
}
