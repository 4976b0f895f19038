package dev.routebook.domain.order;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an order or a vehicle again in a plan that has taken another's place: by its label, if it alone has that. */
public final class Namesakes {
    private Namesakes() {}

    /** The shipment index that goes with each such label. */
    public static Map<String, Integer> orders(Plan plan, @Nullable Request request) {
        return unique(labels(plan, request));
    }

    /** What each of the plan's orders is called, by shipment index. */
    public static Map<Integer, String> labels(Plan plan, @Nullable Request request) {
        Map<Integer, String> labels = new HashMap<>();
        Stream.concat(
                        OrderLabels.unrouted(plan, request).stream(),
                        plan.routes().stream().flatMap(route -> OrderLabels.of(route, request).stream()))
                .forEach(order -> labels.put(order.shipmentIndex(), order.shipmentLabel()));
        return labels;
    }

    /** The position among the plan's routes that goes with each such label. */
    public static Map<String, Integer> routes(Plan plan, @Nullable Request request) {
        Map<Integer, String> labels = new HashMap<>();
        IntStream.range(0, plan.routes().size())
                .forEach(i -> labels.put(i, LabelRule.vehicle(plan.routes().get(i), request)));
        return unique(labels);
    }

    private static Map<String, Integer> unique(Map<Integer, String> labels) {
        Map<String, Integer> found = new HashMap<>();
        Set<String> unusable = new HashSet<>(Set.of(""));
        labels.forEach((index, label) -> {
            if (found.put(label, index) != null) {
                unusable.add(label);
            }
        });
        found.keySet().removeAll(unusable);
        return found;
    }
}
