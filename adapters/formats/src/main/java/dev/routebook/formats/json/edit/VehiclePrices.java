package dev.routebook.formats.json.edit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.json.schema.Trees;

/** Writes prices into a vehicle's JSON, under the names that it spells them with. */
public final class VehiclePrices {
    private VehiclePrices() {}

    public static Opaque putInto(Opaque vehicle, Vehicle.Rates rates) {
        ObjectNode json = Trees.parse(vehicle.bytes());
        put(json, "fixedCost", rates.fixedCost());
        put(json, "costPerHour", rates.costPerHour());
        put(json, "costPerTraveledHour", rates.costPerTraveledHour());
        put(json, "costPerKilometer", rates.costPerKilometer());
        put(json, "vroomCostPerTaskHour", rates.costPerTaskHour());
        return new Opaque(Trees.toBytes(json));
    }

    private static void put(ObjectNode vehicle, String name, double price) {
        if (Trees.field(vehicle, name).asDouble() != price) {
            vehicle.put(Trees.spellingIn(vehicle, name), price);
        }
    }
}
