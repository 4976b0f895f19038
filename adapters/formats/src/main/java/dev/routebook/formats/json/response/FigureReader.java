package dev.routebook.formats.json.response;

import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.LoadsBuilder;
import dev.routebook.domain.route.StatedMetrics;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;

/** Reads loads, costs and metrics, which routes, plans and requests share. */
public final class FigureReader {
    private record Load(long amount, Extras beside) {}

    private static final MessageReader<Load> LOAD = load();

    private FigureReader() {}

    public static Loads loads(Cursor in) {
        in.requireObject();
        LoadsBuilder loads = new LoadsBuilder();
        for (String type = in.nextKey(); type != null; type = in.nextKey()) {
            if (!in.isObject()) {
                throw in.expected("a load such as {\"amount\": \"10\"}");
            }
            Load load = LOAD.apply(in);
            if (!loads.add(type, load.amount(), load.beside())) {
                throw in.keyGivenTwice(type);
            }
        }
        return loads.build();
    }

    static Costs costs(Cursor in) {
        return new Costs(in.map(Scalars::real));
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
        var maxLoads = metrics.field("maxLoads", FigureReader::loads, Loads.NONE);
        metrics.lasting("performedMandatoryShipmentCount", "performedShipmentPenaltyCostSum");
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

    private static MessageReader<Load> load() {
        Schema load = Schema.keeping();
        var amount = load.int64("amount");
        return load.into(read -> new Load(read.get(amount), read.extras()));
    }
}
