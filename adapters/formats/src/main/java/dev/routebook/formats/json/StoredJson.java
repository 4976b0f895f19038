package dev.routebook.formats.json;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import java.util.function.Function;

/** Reads the JSON that Routebook itself wrote or kept, free of the limits on uploads. */
public final class StoredJson {
    private StoredJson() {}

    public static Route route(byte[] json, Memory memory) {
        return read(json, memory, RouteReader::route);
    }

    public static Plan plan(byte[] json, Memory memory) {
        return read(json, memory, PlanReader::plan);
    }

    public static Request request(byte[] json, Memory memory) {
        return read(json, memory, RequestReader::request);
    }

    private static <T> T read(byte[] json, Memory memory, Function<Cursor, T> reader) {
        Cursor in = new Cursor(JsonText.of(Bytes.of(json)), 0, "", Quota.forStored(memory));
        return reader.apply(in);
    }
}
