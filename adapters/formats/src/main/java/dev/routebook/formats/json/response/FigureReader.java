package dev.routebook.formats.json.response;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.LoadsBuilder;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads loads, costs and metrics, which routes, plans and requests share. */
public final class FigureReader {
    private record Load(long amount, Extras beside) {}

    private FigureReader() {}

    /** @param load an empty schema, which says what becomes of the fields beside an amount */
    public static Function<Cursor, Loads> loads(Schema load) {
        var amount = load.int64("amount");
        MessageReader<Load> reader = load.into(read -> new Load(read.get(amount), read.extras()));
        return in -> loads(in, reader);
    }

    private static Loads loads(Cursor in, MessageReader<Load> reader) {
        in.requireObject();
        LoadsBuilder loads = new LoadsBuilder();
        for (String type = in.nextKey(); type != null; type = in.nextKey()) {
            if (!in.isObject()) {
                throw in.expected("a load such as {\"amount\": \"10\"}");
            }
            Load load = reader.apply(in);
            if (!loads.add(type, load.amount(), load.beside())) {
                throw in.keyGivenTwice(type);
            }
        }
        return loads.build();
    }

    static Costs costs(Cursor in) {
        return new Costs(in.map(Scalars::real));
    }

    /** For a figure that is only carried along, where Google's {@code "NaN"} or {@code "Infinity"} does no harm. */
    static Object anyReal(Cursor in) {
        return in.isString() ? in.text() : Scalars.real(in);
    }

    static MessageReader<StatedMetrics> metrics() {
        Schema metrics = Schema.keeping();
        var shipments = metrics.optional("performedShipmentCount", Scalars::int32);
        var travel = metrics.duration("travelDuration");
        var wait = metrics.duration("waitDuration");
        var delay = metrics.duration("delayDuration");
        var breaks = metrics.duration("breakDuration");
        var visits = metrics.duration("visitDuration");
        var total = metrics.duration("totalDuration");
        var meters = metrics.optional("travelDistanceMeters", Scalars::real);
        var maxLoads = metrics.field("maxLoads", loads(Schema.keeping()), Loads.NONE);
        metrics.carried("performedMandatoryShipmentCount", Scalars::int32, 0);
        metrics.carried("performedShipmentPenaltyCostSum", FigureReader::anyReal, 0.0);
        metrics.perishable("costs", "totalCost");
        return metrics.into(read -> new StatedMetrics(
                read.get(shipments),
                read.get(travel),
                read.get(wait),
                read.get(delay),
                read.get(breaks),
                read.get(visits),
                read.get(total),
                read.get(meters),
                read.get(maxLoads),
                read.extras()));
    }

    /** Reads a route's ratios back into JSON. */
    static MessageReader<String> fullness() {
        Schema fullness = Schema.keeping();
        Stream.of("maxFullness", "distance", "travelDuration", "activeDuration", "maxLoad", "activeSpan")
                .forEach(ratio -> fullness.carried(ratio, FigureReader::anyReal, 0.0));
        return fullness.into(read -> read.extras().fields().stream()
                .map(ratio -> '"' + new String(JsonStringEncoder.getInstance().quoteAsString(ratio.name())) + "\":"
                        + ratio.value())
                .collect(Collectors.joining(",", "{", "}")));
    }
}
