package dev.routebook.persistence.document;

import dev.routebook.application.model.Document;
import dev.routebook.application.port.JsonDocuments;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.order.OrderLabels;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.formats.json.StoredJson;
import dev.routebook.formats.json.edit.RequestAmender;
import dev.routebook.formats.json.edit.VehiclePrices;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Opens stored documents, within the memory that the current call may take. They were counted, packed, when they were fetched. */
@Singleton
public final class Documents implements JsonDocuments {
    private final Memory memory;

    Documents(Memory memory) {
        this.memory = memory;
    }

    public static byte[] pack(Route route) {
        return Packing.pack(JsonWriter.WHOLE.toBytes(route), RouteNote.of(route));
    }

    public static byte[] packFrame(Plan plan) {
        return Packing.pack(JsonWriter.WHOLE.frame(plan), FrameNote.of(plan));
    }

    public Document<Route> route(byte[] packed) {
        return routes(List.of(packed)).get(0);
    }

    public List<Document<Route>> routes(List<byte[]> packed) {
        return open(packed, (json, note) -> RouteNote.applied(note, StoredJson.route(json, memory), memory));
    }

    public Document<Plan> frame(byte[] packed) {
        return open(List.of(packed), (json, note) -> FrameNote.applied(note, StoredJson.plan(json, memory), memory))
                .get(0);
    }

    public Document<Request> request(byte[] packed) {
        return open(List.of(packed), (json, note) -> StoredJson.request(json, memory))
                .get(0);
    }

    @Override
    public Document<Route> of(Route route) {
        return Document.of(route, () -> JsonWriter.WHOLE.toBytes(route));
    }

    /** Its JSON keeps all that the amendments don't touch, and so the fields that are outside the model. */
    public Document<Request> amended(Document<Request> request, List<Amendment> amendments) {
        return amendments.isEmpty()
                ? request
                : new Document<>() {
                    @Override
                    public Request read() {
                        return Amendment.applyAll(amendments, request.read());
                    }

                    @Override
                    public byte[] json() {
                        byte[] json = request.json();
                        memory.reserve(2L * json.length);
                        return RequestAmender.amend(json, amendments);
                    }
                };
    }

    @Override
    public List<Opaque> shipmentsOf(Document<Request> request) {
        return elements(request, "shipments");
    }

    @Override
    public List<Opaque> vehiclesOf(Document<Request> request) {
        return elements(request, "vehicles");
    }

    @Override
    public Opaque amended(@Nullable Opaque shipment, int index, List<Amendment> amendments) {
        return RequestAmender.amendedShipment(shipment, index, amendments);
    }

    @Override
    public Opaque priced(Opaque vehicle, Vehicle.Rates rates) {
        return VehiclePrices.putInto(vehicle, rates);
    }

    public Amendment putShipment(int index, int addedIn, byte[] packed) {
        byte[] json = unpacked(packed);
        return new Amendment.PutShipment(
                index, StoredJson.shipment(json, memory).asAddedIn(addedIn), new Opaque(json));
    }

    public Amendment putVehicle(int index, byte[] packed) {
        byte[] json = unpacked(packed);
        return new Amendment.PutVehicle(index, StoredJson.vehicle(json, memory), new Opaque(json));
    }

    public Findings findings(byte @Nullable [] packed) {
        return StoredFindings.unpack(packed, memory);
    }

    public List<OrderLabels> labels(byte[] packed) {
        return IndexedOrders.unpack(packed, memory);
    }

    public byte[] unpacked(byte[] packed) {
        memory.reserve(Packing.unpackedLength(packed));
        return Packing.unpack(packed);
    }

    private List<Opaque> elements(Document<Request> request, String list) {
        List<Opaque> elements = RequestAmender.elements(request.json(), list);
        memory.reserve(
                elements.stream().mapToLong(element -> element.bytes().length).sum());
        return elements;
    }

    // Memory is reserved now, and not once an answer has begun. Documents are unpacked one at a time.
    private <T> List<Document<T>> open(List<byte[]> packed, BiFunction<byte[], String, T> reader) {
        memory.reserve(packed.stream().mapToInt(Packing::unpackedLength).max().orElse(0));
        return packed.stream().map(bytes -> lazily(bytes, reader)).toList();
    }

    private <T> Document<T> lazily(byte[] packed, BiFunction<byte[], String, T> reader) {
        return new Document<>() {
            @Override
            public T read() {
                return Packing.unpack(packed, reader);
            }

            @Override
            public byte[] json() {
                return Packing.unpack(packed);
            }
        };
    }
}
