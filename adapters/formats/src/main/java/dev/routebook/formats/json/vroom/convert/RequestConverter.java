package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.request.Frozen;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.vroom.VroomInput;
import dev.routebook.formats.json.vroom.VroomInput.Van;
import dev.routebook.formats.json.vroom.VroomOutput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes a request of VROOM's input. The output settles what the input leaves to the solver. */
final class RequestConverter {
    private static final int BYTES_PER_VEHICLE = 2_000;
    private static final int BYTES_PER_EXTRA_TIME = 200;

    private RequestConverter() {}

    static Request convert(
            VroomInput input,
            AskedOrders orders,
            List<Lineage.Shift> shifts,
            VroomOutput output,
            Timescale timescale,
            Memory memory) {
        MatrixTags tags = new MatrixTags(input);
        ShipmentConverter shipments = new ShipmentConverter(
                shifts.stream().map(shift -> input.vans().get(shift.entry())).toList(), tags, timescale, memory);
        List<Shipment> converted = orders.all().stream().map(shipments::convert).toList();

        VehicleConverter fleet = new VehicleConverter(tags, timescale, output);
        List<Vehicle> vehicles = new ArrayList<>();
        for (Lineage.Shift shift : shifts) {
            Van van = input.vans().get(shift.entry());
            Map<String, Duration> extraTimes = shipments.extraTimesOf(van);
            memory.reserve(BYTES_PER_VEHICLE + (long) BYTES_PER_EXTRA_TIME * extraTimes.size());
            vehicles.add(fleet.convert(van, shift, extraTimes));
        }
        if (shipments.needsNobody()) {
            vehicles.add(VehicleConverter.nobody(vehicles.get(0)));
        }
        return new Request(
                "",
                converted,
                vehicles,
                null,
                timescale.at(timescale.span().start()),
                timescale.at(timescale.span().end()),
                0,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                false,
                tags.travel(memory),
                tags.costs(memory),
                Frozen.NOTHING,
                List.of());
    }
}
