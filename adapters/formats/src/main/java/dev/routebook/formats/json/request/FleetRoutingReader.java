package dev.routebook.formats.json.request;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.request.LoadLimit;
import dev.routebook.domain.route.Loads;
import dev.routebook.formats.json.response.FigureReader;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads loads and their limits as Cloud Fleet Routing, the API's forerunner, lists them. The newer field counts first. */
final class FleetRoutingReader {
    private FleetRoutingReader() {}

    /** Declares a shipment's or a visit's {@code loadDemands}, and the older {@code demands}. */
    static Function<Message, Loads> demands(Schema owner) {
        var byType = owner.field("loadDemands", FigureReader.loads(Schema.skipping()), Loads.NONE);
        var listed = owner.lenient("demands", quantities(), Map.<String, Long>of());
        return read -> {
            if (read.get(listed).isEmpty()) {
                return read.get(byType);
            }
            Map<String, Long> amounts = new HashMap<>(read.get(listed));
            amounts.putAll(read.get(byType).toMap());
            return Loads.of(amounts);
        };
    }

    /** Declares a vehicle's {@code loadLimits}, and the three older lists. */
    static Function<Message, Map<String, LoadLimit>> loadLimits(Schema vehicle) {
        var byType = vehicle.map("loadLimits", LimitReader.load());
        var capacities = vehicle.lenient("capacities", quantities(), Map.<String, Long>of());
        var atStart = vehicle.lenient("startLoadIntervals", intervals(), Map.<String, LoadLimit.Interval>of());
        var atEnd = vehicle.lenient("endLoadIntervals", intervals(), Map.<String, LoadLimit.Interval>of());
        return read -> {
            Map<String, LoadLimit> limits = new LinkedHashMap<>(read.get(byType));
            Stream.of(read.get(capacities), read.get(atStart), read.get(atEnd))
                    .flatMap(listed -> listed.keySet().stream())
                    .forEach(type -> limits.compute(type, (same, stated) -> {
                        LoadLimit newer = requireNonNullElse(stated, LoadLimit.upTo(null));
                        return new LoadLimit(
                                newer.maxLoad() != null
                                        ? newer.maxLoad()
                                        : read.get(capacities).get(type),
                                newer.softMaxLoad(),
                                newer.costPerUnitAboveSoftMax(),
                                newer.startLoadInterval() != null
                                        ? newer.startLoadInterval()
                                        : read.get(atStart).get(type),
                                newer.endLoadInterval() != null
                                        ? newer.endLoadInterval()
                                        : read.get(atEnd).get(type),
                                newer.costPerKilometer(),
                                newer.costPerTraveledHour());
                    }));
            return limits;
        };
    }

    private static Function<Cursor, Map<String, Long>> quantities() {
        Schema quantity = Schema.skipping();
        var value = quantity.int64("value");
        quantity.limits("value");
        return byType(quantity, read -> read.get(value));
    }

    private static Function<Cursor, Map<String, LoadLimit.Interval>> intervals() {
        Schema interval = Schema.skipping();
        var min = interval.int64("minValue");
        var max = interval.optional("maxValue", Scalars::int64, 0L);
        interval.limits("minValue", "maxValue");
        return byType(interval, read -> new LoadLimit.Interval(read.get(min), read.get(max)));
    }

    private static <T> Function<Cursor, Map<String, T>> byType(Schema entry, Function<Message, T> value) {
        var type = entry.text("type");
        MessageReader<Map.Entry<String, T>> reader = entry.into(read -> Map.entry(read.get(type), value.apply(read)));
        return in -> {
            Map<String, T> all = new LinkedHashMap<>();
            for (Map.Entry<String, T> one : in.list(null, reader)) {
                if (all.put(one.getKey(), one.getValue()) != null) {
                    throw in.keyGivenTwice(one.getKey());
                }
            }
            return all;
        };
    }
}
