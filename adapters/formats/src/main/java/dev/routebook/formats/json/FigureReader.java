package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.AMOUNT;
import static dev.routebook.formats.json.Field.BREAK_DURATION;
import static dev.routebook.formats.json.Field.DELAY_DURATION;
import static dev.routebook.formats.json.Field.MAX_LOADS;
import static dev.routebook.formats.json.Field.PERFORMED_SHIPMENT_COUNT;
import static dev.routebook.formats.json.Field.TOTAL_DURATION;
import static dev.routebook.formats.json.Field.TRAVEL_DISTANCE_METERS;
import static dev.routebook.formats.json.Field.TRAVEL_DURATION;
import static dev.routebook.formats.json.Field.VISIT_DURATION;
import static dev.routebook.formats.json.Field.WAIT_DURATION;

import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.LoadsBuilder;
import dev.routebook.domain.route.StatedMetrics;
import java.time.Duration;

/** Reads loads, costs and metrics, which routes, plans and requests share. */
final class FigureReader {
    private static final Schema LOAD = Schema.keeping(AMOUNT);
    private static final Schema AGGREGATED_METRICS = Schema.keeping(
                    PERFORMED_SHIPMENT_COUNT,
                    TRAVEL_DURATION,
                    WAIT_DURATION,
                    DELAY_DURATION,
                    BREAK_DURATION,
                    VISIT_DURATION,
                    TOTAL_DURATION,
                    TRAVEL_DISTANCE_METERS,
                    MAX_LOADS)
            .lasting("performedMandatoryShipmentCount", "performedShipmentPenaltyCostSum")
            .perishable("costs", "totalCost");

    private FigureReader() {}

    static Loads loads(Cursor in) {
        in.requireObject();
        LoadsBuilder loads = new LoadsBuilder();
        for (String type = in.nextKey(); type != null; type = in.nextKey()) {
            if (!in.isObject()) {
                throw in.expected("a load such as {\"amount\": \"10\"}");
            }
            long amount = 0;
            Message load = in.open(LOAD);
            while (load.next()) {
                amount = Scalars.int64(in);
            }
            if (!loads.add(type, amount, load.extras())) {
                throw in.keyGivenTwice(type);
            }
        }
        return loads.build();
    }

    static Costs costs(Cursor in) {
        return new Costs(in.map(Scalars::real));
    }

    static StatedMetrics metrics(Cursor in) {
        Integer shipments = null;
        Duration travel = null;
        Duration wait = null;
        Duration delay = null;
        Duration breaks = null;
        Duration visits = null;
        Duration total = null;
        Double meters = null;
        Loads maxLoads = Loads.NONE;
        Message metrics = in.open(AGGREGATED_METRICS);
        while (metrics.next()) {
            switch (metrics.field()) {
                case PERFORMED_SHIPMENT_COUNT -> shipments = Scalars.int32(in);
                case TRAVEL_DURATION -> travel = Times.duration(in);
                case WAIT_DURATION -> wait = Times.duration(in);
                case DELAY_DURATION -> delay = Times.duration(in);
                case BREAK_DURATION -> breaks = Times.duration(in);
                case VISIT_DURATION -> visits = Times.duration(in);
                case TOTAL_DURATION -> total = Times.duration(in);
                case TRAVEL_DISTANCE_METERS -> meters = Scalars.real(in);
                case MAX_LOADS -> maxLoads = loads(in);
                default -> throw metrics.unhandled();
            }
        }
        return new StatedMetrics(
                shipments, travel, wait, delay, breaks, visits, total, meters, maxLoads, metrics.extras());
    }
}
