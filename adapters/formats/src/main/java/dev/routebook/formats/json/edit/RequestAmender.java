package dev.routebook.formats.json.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.routebook.domain.draft.Amendment;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.FieldNames;
import dev.routebook.formats.json.JsonText;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Changes a stored request's document, and leaves every other byte of it as it is. */
public final class RequestAmender {
    private static final byte[] TRUE = "true".getBytes(UTF_8);

    private RequestAmender() {}

    /** @param request as it is stored, without white space */
    public static byte[] amend(byte[] request, List<Amendment> amendments) {
        return withField(request, "model", model -> {
            byte[] amended = withElements(
                    requireNonNull(model),
                    "shipments",
                    shipments -> amendments.forEach(amendment -> amendShipments(shipments, amendment)));
            return withElements(
                    amended,
                    "vehicles",
                    vehicles -> amendments.forEach(amendment -> {
                        if (amendment instanceof Amendment.IgnoreVehicle vehicle) {
                            ignore(vehicles, vehicle.index());
                        }
                    }));
        });
    }

    private static void amendShipments(List<byte[]> shipments, Amendment amendment) {
        if (amendment instanceof Amendment.IgnoreShipment shipment) {
            ignore(shipments, shipment.index());
        } else if (amendment instanceof Amendment.PutShipment put && put.index() == shipments.size()) {
            shipments.add(put.json().bytes());
        } else if (amendment instanceof Amendment.PutShipment put) {
            shipments.set(put.index(), put.json().bytes());
        }
    }

    private static void ignore(List<byte[]> objects, int index) {
        objects.set(index, withField(objects.get(index), "ignore", any -> TRUE));
    }

    private static byte[] withElements(byte[] object, String name, Consumer<List<byte[]>> change) {
        return withField(object, name, array -> {
            List<byte[]> elements = new ArrayList<>();
            if (array != null && array[0] == '[') {
                open(array).list(null, Cursor::opaque).forEach(element -> elements.add(element.bytes()));
            }
            change.accept(elements);
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            joined.write('[');
            for (byte[] element : elements) {
                if (joined.size() > 1) {
                    joined.write(',');
                }
                joined.writeBytes(element);
            }
            joined.write(']');
            return joined.toByteArray();
        });
    }

    /** Finds the field in any spelling. One that is absent is given to the change as {@code null}, and added last. */
    private static byte[] withField(byte[] object, String name, Function<byte @Nullable [], byte[]> change) {
        Cursor in = open(object);
        for (String field = in.nextField(); field != null; field = in.nextField()) {
            if (FieldNames.folded(field).equals(name)) {
                int from = in.offset();
                byte[] value = in.opaque().bytes();
                return spliced(object, from, from + value.length, "", change.apply(value));
            }
            in.skip();
        }
        return spliced(
                object,
                object.length - 1,
                object.length - 1,
                (object.length > "{}".length() ? ",\"" : "\"") + name + "\":",
                change.apply(null));
    }

    private static byte[] spliced(byte[] json, int from, int to, String lead, byte[] value) {
        return ByteBuffer.allocate(json.length - (to - from) + lead.length() + value.length)
                .put(json, 0, from)
                .put(lead.getBytes(UTF_8))
                .put(value)
                .put(json, to, json.length - to)
                .array();
    }

    private static Cursor open(byte[] json) {
        return new Cursor(JsonText.of(Bytes.of(json)), ReadBudget.forStored(Memory.UNLIMITED));
    }
}
