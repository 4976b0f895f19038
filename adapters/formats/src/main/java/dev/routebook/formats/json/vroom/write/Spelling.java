package dev.routebook.formats.json.vroom.write;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.TagIndex;
import dev.routebook.domain.route.Loads;
import dev.routebook.formats.json.schema.Trees;
import dev.routebook.formats.json.vroom.AmountNames;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells a plan's times, amounts and places as VROOM has them. */
final class Spelling {
    /** Its times and amounts have 32 bits, and no sign. */
    static final long LARGEST = 0xFFFF_FFFFL;

    final TimeOrigin origin;
    final List<String> loadTypes;
    private final TagIndex places;

    /** @param placeTags by their indices in the matrices */
    Spelling(TimeOrigin origin, Stream<String> loadTypes, List<String> placeTags) {
        this.origin = origin;
        this.loadTypes = AmountNames.inOrder(loadTypes.collect(Collectors.toSet()));
        this.places = new TagIndex(placeTags);
    }

    static Spelling of(Request request, TimeOrigin origin) {
        Stream<Loads> amounts = Stream.concat(
                request.shipments().stream()
                        .flatMap(order -> Stream.concat(
                                Stream.of(order.loadDemands()),
                                order.stops().flatMap(stop -> Stream.of(stop.loadDemands(), stop.collects())))),
                request.vehicles().stream()
                        .flatMap(vehicle -> vehicle.breakRule().breakRequests().stream())
                        .map(BreakRule.BreakRequest::maxLoad));
        return new Spelling(
                origin,
                Stream.concat(
                        amounts.flatMap(loads -> loads.toMap().keySet().stream()),
                        request.vehicles().stream().flatMap(vehicle -> vehicle.loadLimits().keySet().stream())),
                MatrixWriter.placeTagsOf(request));
    }

    static BigInteger id(String digits) {
        return new BigInteger(digits);
    }

    static long capped(long value) {
        return Math.max(0, Math.min(value, LARGEST));
    }

    long seconds(Instant time) {
        return capped(origin.secondsAt(time));
    }

    ArrayNode window(HardWindows.Window window) {
        long closes = seconds(window.end());
        return Trees.array().add(Math.min(closes, seconds(window.start()))).add(closes);
    }

    /** In order, with any that touch made one. */
    ArrayNode windows(HardWindows windows) {
        ArrayNode all = Trees.array();
        for (HardWindows.Window window : windows.windows().stream()
                .sorted(Comparator.comparing(HardWindows.Window::start))
                .toList()) {
            ArrayNode next = window(window);
            if (!all.isEmpty()
                    && all.get(all.size() - 1) instanceof ArrayNode last
                    && next.get(0).asLong() <= last.get(1).asLong()) {
                last.set(1, Math.max(last.get(1).asLong(), next.get(1).asLong()));
            } else {
                all.add(next);
            }
        }
        return all;
    }

    ArrayNode amounts(Loads loads) {
        return amounts(loads::amount);
    }

    ArrayNode amounts(ToLongFunction<String> byType) {
        ArrayNode amounts = Trees.array();
        loadTypes.forEach(type -> amounts.add(byType.applyAsLong(type)));
        return amounts;
    }

    boolean canPlace(Site site, Set<String> tags) {
        return site.position() != null || places.of(tags) != TagIndex.OFF_MATRIX;
    }

    /** Gives the object the field of that name, and its index, as far as the place has them. */
    void place(ObjectNode owner, String name, @Nullable LatLng position, Set<String> tags) {
        if (position != null) {
            owner.putArray(name).add(position.longitude()).add(position.latitude());
        }
        int index = places.of(tags);
        if (index != TagIndex.OFF_MATRIX) {
            owner.put(name + "_index", index);
        }
    }
}
