package dev.routebook.application.change.revision;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.model.event.Event;
import dev.routebook.application.model.event.EventType;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.order.LabelRule;
import dev.routebook.domain.order.Stage;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells of the orders that a revision gives a vehicle, or takes off one.
 *
 * @param stages of the orders on the revised routes, if the plan is watched
 */
record AssignmentNews(
        OpenPlan before, OpenPlan after, Map<Integer, Stage> stages, Set<Integer> carriedAway, String actor) {
    List<Event> of(List<Act> acts) {
        Map<Integer, List<Act>> byOrder = acts.stream()
                .filter(Act::isAboutOrder)
                .collect(Collectors.groupingBy(Act::index, TreeMap::new, Collectors.toList()));
        Map<Integer, Integer> positions = new HashMap<>();
        IntStream.range(0, byOrder.isEmpty() ? 0 : after.routes().size())
                .forEach(i -> positions.put(after.plan().routes().get(i).vehicleIndex(), i));
        List<Event> events = new ArrayList<>();
        byOrder.forEach((index, its) -> {
            its.stream()
                    .filter(act -> act.kind() == Act.Kind.REMOVED)
                    .forEach(act -> events.add(offRoute(EventType.ORDER_CANCELLED, index, act.label(), Stage.CANCELLED)
                            .with("removed", true)));
            Optional.ofNullable(eventOf(index, its, positions)).ifPresent(events::add);
        });
        return events;
    }

    private @Nullable Event eventOf(int index, List<Act> acts, Map<Integer, Integer> positions) {
        Request request = after.request();
        if (request != null && !request.hasShipment(index)) {
            return null;
        }
        Shipment now = request == null ? null : request.shipments().get(index);
        Act move = acts.stream()
                .filter(Act::changesVehicle)
                .reduce((earlier, later) -> later)
                .orElse(null);
        String label = now != null && !now.name().isEmpty()
                ? now.name()
                : acts.get(acts.size() - 1).label();
        if (move != null && move.to() != null) {
            int position = requireNonNull(positions.get(move.to()));
            return Event.ofRoute(
                            EventType.ORDER_ASSIGNED,
                            after.routes().get(position).id(),
                            after.summary().id(),
                            after.summary().fleet(),
                            LabelRule.vehicle(after.plan().routes().get(position), request))
                    .aboutOrder(index, label, stages.getOrDefault(index, Stage.PLANNED))
                    .by(actor);
        }
        Request earlier = before.request();
        boolean isNew = acts.stream().anyMatch(act -> act.kind() == Act.Kind.ADDED);
        boolean isCancelled = now != null && now.ignore();
        boolean wasCancelled = earlier != null
                && earlier.hasShipment(index)
                && earlier.shipments().get(index).ignore();
        boolean isNews = move != null || isNew || (wasCancelled != isCancelled && !stages.containsKey(index));
        Stage stage = (isCancelled ? Stage.CANCELLED : Stage.UNASSIGNED).orCarriedOver(carriedAway.contains(index));
        return isNews
                ? offRoute(isCancelled ? EventType.ORDER_CANCELLED : EventType.ORDER_UNASSIGNED, index, label, stage)
                : null;
    }

    private Event offRoute(EventType type, int index, String label, Stage stage) {
        return Event.ofPlan(type, after.summary().id(), after.summary().fleet())
                .aboutOrder(index, label, stage)
                .by(actor);
    }
}
