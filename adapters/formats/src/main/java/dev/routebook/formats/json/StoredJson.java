package dev.routebook.formats.json;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.request.RequestReader;
import dev.routebook.formats.json.response.PlanReader;
import dev.routebook.formats.json.response.RouteReader;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.util.function.Function;

/** Reads the JSON that Routebook itself wrote or kept, free of the limits on uploads. */
public final class StoredJson {
    private StoredJson() {}

    public static Route route(byte[] json, Memory memory) {
        return read(json, memory, RouteReader.ROUTE);
    }

    public static Plan plan(byte[] json, Memory memory) {
        return read(json, memory, PlanReader.PLAN);
    }

    public static Request request(byte[] json, Memory memory) {
        return read(json, memory, RequestReader.REQUEST);
    }

    private static <T> T read(byte[] json, Memory memory, Function<Cursor, T> reader) {
        Cursor in = new Cursor(JsonText.of(Bytes.of(json)), 0, "", ReadBudget.forStored(memory));
        return reader.apply(in);
    }
}
