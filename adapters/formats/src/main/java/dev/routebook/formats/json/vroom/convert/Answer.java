package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.plan.SkippedShipment;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.replan.ReplanLabel;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.syntax.ReadBudget;
import dev.routebook.formats.json.vroom.Key;
import dev.routebook.formats.json.vroom.VroomOutput;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import dev.routebook.formats.json.vroom.VroomOutput.Tour;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads VROOM's output for the rest of a day as a plan with the stored plan's own indices. */
public final class Answer implements Orders {
    private final Request request;
    private final Ids ids;

    private Answer(Request request, Ids ids) {
        this.request = request;
        this.ids = ids;
    }

    /**
     * Its label is the last word of a vehicle's description, which VROOM repeats. Without one it has none.
     *
     * @param original {@code null} for a plan whose files weren't kept
     * @throws Unreadable if it names a task or a vehicle that the plan can't have
     */
    public static Plan of(Opaque json, Request request, @Nullable VroomOriginal original, Memory memory) {
        VroomOutput output = VroomOutput.read(Conversion.open(json, ReadBudget.forStored(memory)));
        Answer answer = new Answer(
                request,
                new Ids(
                        original == null
                                ? Lineage.guessedFrom(request)
                                : Conversion.ofStored(original, memory).lineage()));
        List<Route> routes = output.tours().stream()
                .map(tour -> answer.route(tour, original == null ? TimeOrigin.EPOCH : original.origin()))
                .toList();
        String label = output.tours().stream()
                .map(tour -> tour.description().substring(tour.description().lastIndexOf(' ') + 1))
                .filter(word -> ReplanLabel.parse(word).isPresent())
                .findFirst()
                .orElse("");
        return new Plan(routes, label, answer.skipped(output, routes), List.of(), null, Extras.NONE, List.of());
    }

    @Override
    public Visit visitAt(Step step, @Nullable Loads change) {
        int index = ids.shipmentIndexOf(step.key())
                .orElseThrow(() -> stranger(step.key().toString()));
        boolean isPickup = step.key().kind() == Key.Kind.JOB
                ? request.hasShipment(index)
                        && request.shipments().get(index).deliveries().isEmpty()
                : step.key().kind() == Key.Kind.PICKUP;
        return Orders.visit(index, isPickup, Loads.NONE, Loads.NONE, "", "");
    }

    /** Only its order and its legs count. The loads are the plan's to work out, with what is stuck on board. */
    private Route route(Tour tour, TimeOrigin origin) {
        int vehicle = ids.vehicleIndexOf(tour.vehicleId()).orElseThrow(() -> stranger("vehicle " + tour.vehicleId()));
        Route route = new RouteConverter(tour, this, origin).convert(vehicle, "", false);
        return route.withTransitions(route.transitions().stream()
                        .map(leg -> leg.withDerived(
                                leg.breakDuration(), leg.waitDuration(), leg.totalDuration(), Loads.NONE))
                        .toList())
                .withMetrics(null);
    }

    private List<SkippedShipment> skipped(VroomOutput output, List<Route> routes) {
        Set<Integer> routed = routes.stream()
                .flatMap(route -> route.visits().stream())
                .map(Visit::shipmentIndex)
                .collect(Collectors.toSet());
        return output.leftOut().stream()
                .flatMap(task -> (task.kind() == null ? Stream.of(Key.Kind.values()) : Stream.of(task.kind()))
                        .flatMap(kind -> ids.shipmentIndexOf(new Key(kind, task.id())).stream()
                                .boxed()))
                .filter(index -> request.hasShipment(index) && !routed.contains(index))
                .distinct()
                .map(index -> new SkippedShipment(
                        index, request.shipments().get(index).label(), List.of(), Extras.NONE))
                .toList();
    }

    private static Unreadable stranger(String subject) {
        return new Unreadable("This output has " + subject
                + ", which the plan doesn't. Solve the input that replan?format=vroom gives, and send its output.");
    }
}
