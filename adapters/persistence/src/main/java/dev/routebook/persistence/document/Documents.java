package dev.routebook.persistence.document;

import dev.routebook.application.store.Document;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.order.OrderLabels;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.JsonWriter;
import dev.routebook.formats.json.StoredJson;
import dev.routebook.formats.json.edit.RequestAmender;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Opens stored documents, within the memory that the current call may take. {@link Scales} has counted them packed. */
@Singleton
public final class Documents {
    private final Memory memory;

    Documents(Memory memory) {
        this.memory = memory;
    }

    public static byte[] pack(Route route) {
        return Packing.pack(JsonWriter.WHOLE.toBytes(route), EstimateNote.of(route));
    }

    public static byte[] packFrame(Plan plan) {
        return Packing.pack(JsonWriter.WHOLE.frame(plan));
    }

    public Document<Route> route(byte[] packed) {
        return routes(List.of(packed)).get(0);
    }

    public List<Document<Route>> routes(List<byte[]> packed) {
        return open(packed, (json, note) -> EstimateNote.applied(note, StoredJson.route(json, memory)));
    }

    public Document<Plan> frame(byte[] packed) {
        return open(List.of(packed), (json, note) -> StoredJson.plan(json, memory))
                .get(0);
    }

    public Document<Request> request(byte[] packed) {
        return open(List.of(packed), (json, note) -> StoredJson.request(json, memory))
                .get(0);
    }

    /** It holds the request a few times over. */
    public Opaque amended(Document<Request> request, List<Amendment> amendments) {
        byte[] json = request.json();
        memory.reserve(5L * json.length);
        return new Opaque(RequestAmender.amend(json, amendments));
    }

    public Findings findings(byte @Nullable [] packed) {
        return StoredFindings.unpack(packed, memory);
    }

    public List<OrderLabels> labels(byte[] packed) {
        return IndexedOrders.unpack(packed, memory);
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
