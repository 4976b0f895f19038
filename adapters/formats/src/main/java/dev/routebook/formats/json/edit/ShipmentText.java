package dev.routebook.formats.json.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.json.output.RequestWriter;
import dev.routebook.formats.json.request.RequestReader;
import dev.routebook.formats.json.schema.FieldNames;
import dev.routebook.formats.json.schema.Trees;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Changes part of a shipment's JSON. Every other field stays, however its name is spelt. */
final class ShipmentText {
    /** Its keys are the user's types of load, and no names of fields. */
    private static final String MAP = "loaddemands";

    private static final List<String> OWN_FIELDS = List.of(
            "ignore",
            "allowedVehicleIndices",
            "costsPerVehicle",
            "costsPerVehicleIndices",
            "pickupToDeliveryTimeLimit",
            "pickupToDeliveryAbsoluteDetourLimit",
            "pickupToDeliveryRelativeDetourLimit");
    private static final List<String> VISIT_FIELDS = List.of("timeWindows", "tags", "visitTypes");

    private ShipmentText() {}

    /** As RFC 7386 has it. A library's would take {@code time_windows} and {@code timeWindows} for two fields. */
    static byte[] patched(Opaque shipment, Opaque patch) {
        return Trees.toBytes(merged(Trees.parse(shipment.bytes()), Trees.parse(patch.bytes()), false));
    }

    /** JSON Pointers to what the patch sets or removes, with names in the one form that all their spellings share. */
    static List<String> fieldsOf(Opaque patch) {
        return pointers("", Trees.parse(patch.bytes()), false).toList();
    }

    /** With those parts rewritten in which the model differs from what it says. */
    static byte[] reshaped(byte[] shipment, Shipment model) {
        Shipment stated = RequestReader.SHIPMENT.apply(RequestAmender.open(shipment));
        ObjectNode text = Trees.parse(shipment);
        ObjectNode was = Trees.parse(RequestWriter.toBytes(stated));
        ObjectNode now = Trees.parse(RequestWriter.toBytes(model));
        copyChanged(OWN_FIELDS, was, now, text);
        for (String list : List.of("pickups", "deliveries")) {
            boolean isPickup = list.equals("pickups");
            if (!sitesOf(stated, isPickup).equals(sitesOf(model, isPickup))) {
                copyChanged(List.of(list), was, now, text);
                continue;
            }
            for (int i = 0; i < now.path(list).size(); i++) {
                copyChanged(VISIT_FIELDS, was.get(list).get(i), now.get(list).get(i), (ObjectNode)
                        text.get(Trees.spellingIn(text, list)).get(i));
            }
        }
        return Trees.toBytes(text);
    }

    private static List<?> sitesOf(Shipment shipment, boolean isPickup) {
        return shipment.alternatives(isPickup).stream()
                .map(visit -> List.of(visit.arrival(), visit.label(), visit.isFetch()))
                .toList();
    }

    private static void copyChanged(List<String> fields, JsonNode was, JsonNode now, ObjectNode text) {
        for (String field : fields) {
            if (!was.path(field).equals(now.path(field))) {
                Trees.copy(field, now, text);
            }
        }
    }

    private static JsonNode merged(JsonNode target, JsonNode patch, boolean isMap) {
        if (!patch.isObject()) {
            return patch;
        }
        ObjectNode result = target instanceof ObjectNode object ? object : Trees.object();
        for (Map.Entry<String, JsonNode> field : patch.properties()) {
            String name = isMap ? field.getKey() : Trees.spellingIn(result, field.getKey());
            if (field.getValue().isNull()) {
                result.remove(name);
            } else {
                result.set(
                        name,
                        merged(
                                result.path(name),
                                field.getValue(),
                                !isMap && FieldNames.folded(name).equals(MAP)));
            }
        }
        return result;
    }

    private static Stream<String> pointers(String path, JsonNode patch, boolean isMap) {
        return !patch.isObject() || patch.isEmpty()
                ? Stream.of(path)
                : patch.properties().stream().flatMap(field -> {
                    String name = isMap ? field.getKey() : FieldNames.folded(field.getKey());
                    return pointers(path + Pointer.key(name), field.getValue(), !isMap && name.equals(MAP));
                });
    }
}
