package dev.routebook.domain.edit;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.Records;
import dev.routebook.domain.request.HardWindows;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Spans;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a shipment of one request into the terms of another: its days, its vehicles and its matrices. */
final class Transplant {
    private final Records.Foreign foreign;
    private final Request from;
    private final Request to;
    private final Draft draft;

    Transplant(Records.Foreign foreign, Draft draft) {
        this.foreign = foreign;
        this.from = foreign.request();
        this.to = draft.request();
        this.draft = draft;
    }

    /** @param windows for its last stop, if they are given */
    Shipment of(Shipment order, @Nullable List<TimeWindow> windows) {
        // Goods that a vehicle has picked up came home with it.
        boolean isPickedUp = order.isFetched()
                || (foreign.order().goods().carrier() != null
                        && !order.deliveries().isEmpty());
        Shipment rest = isPickedUp ? order.alreadyPickedUp() : order;
        long days = Stream.of(rest.pickups(), rest.deliveries())
                .mapToLong(this::daysUntilOpen)
                .max()
                .orElse(0);
        boolean endsWithPickup = rest.deliveries().isEmpty();
        return forTheseVehicles(rest.withVisits(
                moved(rest.pickups(), days, endsWithPickup ? windows : null), moved(rest.deliveries(), days, windows)));
    }

    private List<VisitRequest> moved(List<VisitRequest> visits, long days, @Nullable List<TimeWindow> given) {
        return visits.stream()
                .map(visit -> visit.open(
                        given != null
                                ? given
                                : visit.timeWindows().stream()
                                        .map(window -> window.mapped(time -> later(time, days)))
                                        .toList()))
                .map(this::onTheseMatrices)
                .toList();
    }

    /** The fewest after which the stop's last window closes once this plan's vehicles can be out. */
    private long daysUntilOpen(List<VisitRequest> alternatives) {
        Instant opening = opening();
        return alternatives.stream()
                .filter(visit -> !visit.timeWindows().isEmpty())
                .map(visit -> from.hardWindows(visit.timeWindows()).last().end())
                .max(Comparator.naturalOrder())
                .map(closes -> LongStream.iterate(
                                Math.max(0, Spans.between(closes, opening).toDays() - 1), days -> days + 1)
                        .filter(days -> later(closes, days).isAfter(opening))
                        .findFirst()
                        .orElseThrow())
                .orElse(0L);
    }

    private Instant opening() {
        Instant stated = to.vehicles().stream()
                .flatMap(vehicle -> to.hardWindows(vehicle.start().timeWindows()).windows().stream())
                .map(HardWindows.Window::start)
                .min(Comparator.naturalOrder())
                .orElse(to.globalStartTime());
        return Spans.max(stated, to.globalStartTime());
    }

    /** On the wall clock, which a day of 23 or 25 hours doesn't move. */
    private Instant later(Instant time, long days) {
        return time.atZone(draft.records().timeZone()).plusDays(days).toInstant();
    }

    /** A matrix's tag is often just a number. Where the stop has a position, that must be what the tag means here too. */
    private VisitRequest onTheseMatrices(VisitRequest visit) {
        if (!visit.arrival().isNamed() || visit.tags().stream().noneMatch(from::isMatrixTag)) {
            return visit;
        }
        Set<String> tags = new LinkedHashSet<>(visit.tags());
        tags.removeIf(from::isMatrixTag);
        to.shipments().stream()
                .flatMap(Shipment::stops)
                .filter(other -> other.arrival().equals(visit.arrival()))
                .findFirst()
                .ifPresent(
                        other -> other.tags().stream().filter(to::isMatrixTag).forEach(tags::add));
        return visit.tagged(tags);
    }

    private Shipment forTheseVehicles(Shipment order) {
        if (order.allowedVehicleIndices().isEmpty() && order.costsPerVehicle().isEmpty()) {
            return order.forVehicles(List.of(), List.of(), List.of());
        }
        Map<Integer, Integer> formerIndices = formerIndices();
        List<Integer> allowed = order.allowedVehicleIndices().isEmpty()
                ? List.of()
                : formerIndices.entrySet().stream()
                        .filter(vehicle -> order.allows(vehicle.getValue()))
                        .map(Map.Entry::getKey)
                        .toList();
        if (allowed.isEmpty() && !order.allowedVehicleIndices().isEmpty()) {
            throw new WrongOperation(
                    "It allows only some vehicles, and this plan has none with one of their labels. Add it with the right allowedVehicleIndices, and carry it over with toShipmentIndex.");
        }
        Map<Integer, Double> costs = new TreeMap<>();
        formerIndices.forEach((index, former) -> costs.put(index, order.costOn(former)));
        costs.values().removeIf(cost -> cost == 0);
        return order.forVehicles(allowed, List.copyOf(costs.values()), List.copyOf(costs.keySet()));
    }

    /** For each of this plan's vehicles, the one of that plan with the same label, where just one has it. */
    private Map<Integer, Integer> formerIndices() {
        Map<String, List<Integer>> byLabel = IntStream.range(0, from.vehicles().size())
                .boxed()
                .collect(Collectors.groupingBy(i -> from.vehicles().get(i).name()));
        Map<Integer, Integer> former = new TreeMap<>();
        for (int i = 0; i < to.vehicles().size(); i++) {
            String label = to.vehicles().get(i).name();
            List<Integer> same = byLabel.getOrDefault(label, List.of());
            if (!label.isEmpty() && same.size() == 1) {
                former.put(i, same.get(0));
            }
        }
        return former;
    }
}
