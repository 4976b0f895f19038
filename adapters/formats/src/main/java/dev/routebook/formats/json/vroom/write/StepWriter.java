package dev.routebook.formats.json.vroom.write;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.map.RouteMap;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Break;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.domain.route.VisitKey;
import dev.routebook.formats.json.schema.Trees;
import dev.routebook.formats.json.vroom.Key;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one route's steps. A vehicle drives as soon as it can, and waits where it has arrived. */
final class StepWriter {
    private final Route route;
    private final @Nullable InputWriter input;
    private final Spelling spelling;
    private final Sent sent;
    private final RouteMap map;
    private final boolean statesDistances;
    private final Instant start;
    private final Map<String, JsonNode> sentSteps = new HashMap<>();
    private final List<ObjectNode> steps = new ArrayList<>();
    private final Map<Subject.Kind, List<ObjectNode>> bySubject = new EnumMap<>(Subject.Kind.class);
    private long now;
    private long driven;
    private double meters;

    /** @param route used, and in whole seconds */
    StepWriter(Route route, @Nullable InputWriter input, Spelling spelling, Sent sent, boolean statesDistances) {
        this.route = route;
        this.input = input;
        this.spelling = spelling;
        this.sent = sent;
        this.map = new RouteMap(route, input == null ? null : input.request);
        this.statesDistances = statesDistances;
        this.start = startOf(route);
        Trees.field(sent.tour(route.vehicleIndex()), "steps").forEach(step -> sentSteps.put(nameOf(step), step));
    }

    /** VROOM has no break off duty, so the route begins with its first if that comes before its start. */
    static Instant startOf(Route route) {
        return route.breaks().stream().map(Break::start).reduce(route.start(), Spans::min);
    }

    static String nameOf(JsonNode step) {
        return step.path("type").asText() + " " + (step.has("id") ? step.get("id") : step.path("job")).asText();
    }

    List<ObjectNode> steps(List<Finding> findings) {
        now = seconds(start);
        add(terminal("start", true), now, 0, 0, 0);
        Deque<Integer> breaks =
                IntStream.range(0, route.breaks().size()).boxed().collect(Collectors.toCollection(ArrayDeque::new));
        for (int leg = 0; leg < route.transitions().size(); leg++) {
            Transition transition = route.transitions().get(leg);
            boolean isLast = leg == route.visits().size();
            long drivenThen = driven + transition.travel().toSeconds();
            double metersThen = meters + transition.travelDistanceMeters();
            while (!breaks.isEmpty()
                    && (isLast || !route.breaks().get(breaks.getFirst()).end().isAfter(route.visitStart(leg)))) {
                rest(breaks.removeFirst(), leg, drivenThen, metersThen);
            }
            now += drivenThen - driven;
            driven = drivenThen;
            meters = metersThen;
            ObjectNode step =
                    isLast ? add(terminal("end", false), Math.max(now, seconds(route.end())), 0, 0, leg) : visit(leg);
            mark(step, leg);
        }
        findings.forEach(finding -> ViolationWriter.of(finding)
                .ifPresent(violation -> stepOf(finding.subject())
                        .withArrayProperty("violations")
                        .add(violation)));
        return steps;
    }

    private void rest(int number, int leg, long drivenThen, double metersThen) {
        Break rest = route.breaks().get(number);
        long begins = seconds(rest.start());
        // One that was reported during a visit took no time from the road.
        if (begins < now) {
            bySubject
                    .computeIfAbsent(Subject.Kind.BREAK, first -> new ArrayList<>())
                    .add(steps.get(steps.size() - 1));
            return;
        }
        long part = rest.start().isBefore(route.start()) ? 0 : Math.min(drivenThen - driven, begins - now);
        meters += part == 0 ? 0 : (metersThen - meters) * part / (drivenThen - driven);
        driven += part;
        now += part;
        List<ObjectNode> asked = input == null ? List.of() : input.fleet.breaks(route.vehicleIndex());
        ObjectNode step = Trees.object().put("type", "break");
        if (number < asked.size()) {
            Stream.of("id", "description").forEach(name -> Trees.copy(name, asked.get(number), step));
        } else {
            step.put(
                    "id",
                    sentSteps.values().stream()
                            .filter(it ->
                                    input == null && it.path("type").asText().equals("break"))
                            .map(it -> it.path("id").asLong())
                            .sorted()
                            .skip(number)
                            .findFirst()
                            .orElse(Spelling.LARGEST - number));
        }
        bySubject
                .computeIfAbsent(Subject.Kind.BREAK, first -> new ArrayList<>())
                .add(add(step, begins, 0, rest.length().toSeconds(), leg));
    }

    private ObjectNode visit(int position) {
        Visit visit = route.visits().get(position);
        Key key = input != null ? input.tasks.keyOf(VisitKey.of(visit)) : sent.keyWithoutInput(VisitKey.of(visit));
        ObjectNode step = Trees.object().put("type", key.kind().spelled());
        if (input != null) {
            step.setAll(input.tasks.heading(VisitKey.of(visit)));
        } else {
            step.put("id", Spelling.id(key.id()));
            TaskWriter.describe(
                    step, key.kind() == Key.Kind.JOB ? visit.shipmentLabel() : visit.visitLabel(), key.id());
            spelling.place(step, "location", map.stop(position).orElse(null), Set.of());
        }
        step.put("job", Spelling.id(key.id()));
        long length = route.visitSpan(position).toSeconds();
        long setup = Math.min(
                length,
                input == null
                        ? sentSteps
                                .getOrDefault(nameOf(step), MissingNode.getInstance())
                                .path("setup")
                                .asLong()
                        : input.setupAt(route, position));
        bySubject
                .computeIfAbsent(Subject.Kind.VISIT, first -> new ArrayList<>())
                .add(step);
        return add(step, seconds(route.visitStart(position)), setup, length - setup, position + 1);
    }

    private ObjectNode terminal(String type, boolean isStart) {
        ObjectNode step = Trees.object().put("type", type);
        Vehicle vehicle = input == null ? null : input.request.vehicleOf(route);
        spelling.place(
                step,
                "location",
                (isStart ? map.start() : map.end()).orElse(null),
                vehicle == null ? Set.of() : (isStart ? vehicle.start() : vehicle.end()).tags());
        return step;
    }

    /** @param leg the one whose load the vehicle leaves with */
    private ObjectNode add(ObjectNode step, long begins, long setup, long service, int leg) {
        long arrival = Math.min(now, begins);
        step.put("setup", setup).put("service", service).put("waiting_time", begins - arrival);
        if (route.statesLoads()) {
            step.set("load", spelling.amounts(route.transitions().get(leg).vehicleLoads()));
        }
        step.put("arrival", arrival).put("duration", driven).putArray("violations");
        if (statesDistances) {
            step.put("distance", Math.round(meters));
        }
        now = begins + setup + service;
        steps.add(Overlay.withOwnFields(step, sentSteps.getOrDefault(nameOf(step), MissingNode.getInstance())));
        return step;
    }

    private void mark(ObjectNode step, int leg) {
        Optional.ofNullable(route.transitions().get(leg).estimate())
                .ifPresent(source -> step.put("routebook_estimate", source.name()));
        if (route.isReported(leg)) {
            step.put("routebook_reported", true);
        }
        if (leg == route.visits().size()) {
            return;
        }
        Visit visit = route.visits().get(leg);
        if (route.stopMarks().withoutGoods().contains(visit.shipmentIndex())) {
            step.put("routebook_lacks_goods", true);
        }
        if (route.stopMarks().isGivenUp(new VisitKey(visit.shipmentIndex(), !visit.isPickup()))) {
            step.put("routebook_ends_here", true);
        }
    }

    /** What is about the whole route shows at its end. A load shows at the step that leaves with it. */
    private ObjectNode stepOf(@Nullable Subject subject) {
        if (subject == null || subject.index() == null) {
            return steps.get(Subject.START.equals(subject) ? 0 : steps.size() - 1);
        }
        if (subject.kind() == Subject.Kind.TRANSITION) {
            return subject.index() == 0 ? steps.get(0) : stepOf(Subject.visit(subject.index() - 1));
        }
        return requireNonNull(bySubject.get(subject.kind())).get(subject.index());
    }

    private long seconds(Instant time) {
        return spelling.seconds(start) + Spans.between(start, time).toSeconds();
    }
}
