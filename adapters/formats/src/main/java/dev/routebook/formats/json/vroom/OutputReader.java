package dev.routebook.formats.json.vroom;

import static dev.routebook.formats.json.vroom.Values.required;

import dev.routebook.domain.route.Estimate;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.ReadBudget.Counted;
import dev.routebook.formats.json.vroom.VroomOutput.Step;
import dev.routebook.formats.json.vroom.VroomOutput.Sums;
import dev.routebook.formats.json.vroom.VroomOutput.Tour;
import dev.routebook.formats.json.vroom.VroomOutput.Unassigned;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Reads VROOM's output. */
final class OutputReader {
    static final MessageReader<Function<Opaque, VroomOutput>> OUTPUT = output();

    private OutputReader() {}

    private static MessageReader<Function<Opaque, VroomOutput>> output() {
        Schema summary = Schema.partial();
        summary.unread("cost");
        Schema output = Schema.partial();
        var code = output.int64("code");
        var error = output.text("error");
        var tours = output.list("routes", Counted.ROUTES, tour());
        MessageReader<Unassigned> task = unassigned();
        var unassigned = output.optional("unassigned", in -> in.list(Counted.SKIPPED_SHIPMENTS, task));
        var sums = output.field("summary", summary.into(sums(summary)), Sums.NONE);
        return output.into(read -> {
            if (read.get(code) != 0) {
                throw new Unreadable("This is VROOM's error " + read.get(code) + ", not a solution: "
                        + Unreadable.quote(read.get(error), 500) + ". Correct the input and solve it again.");
            }
            return json -> new VroomOutput(read.get(tours), read.get(unassigned), read.get(sums), json);
        });
    }

    private static MessageReader<Tour> tour() {
        Schema tour = Schema.partial();
        var vehicle = tour.optional("vehicle", Values::id);
        var description = tour.text("description");
        var steps = tour.list("steps", step());
        Function<Message, Sums> sums = sums(tour);
        var cost = tour.real("cost");
        var geometry = tour.text("geometry");
        return tour.into(read -> new Tour(
                required(read, vehicle, "vehicle"),
                read.get(description),
                withBothEnds(read.get(steps), read),
                sums.apply(read),
                read.get(cost),
                read.get(geometry)));
    }

    private static Function<Message, Sums> sums(Schema owner) {
        var travel = owner.optional("duration", Values::seconds);
        var waiting = owner.optional("waitingTime", Values::seconds);
        var meters = owner.optional("distance", Scalars::real);
        Schema violation = Schema.partial();
        var cause = violation.text("cause");
        var violations = owner.list("violations", violation.into(read -> read.get(cause)));
        return read -> new Sums(read.get(travel), read.get(waiting), read.get(meters), read.get(violations));
    }

    private static MessageReader<Step> step() {
        Schema step = Schema.partial();
        var type = step.optional("type", OutputReader::type);
        var id = step.optional("id", Values::id);
        var oldId = step.optional("job", Values::id);
        var description = step.text("description");
        Function<Message, Spot> spot = Values.spot(step, "location");
        var arrival = step.optional("arrival", Values::seconds);
        var waiting = step.field("waitingTime", Values::seconds, 0L);
        var setup = step.field("setup", Values::seconds, 0L);
        var service = step.field("service", Values::seconds, 0L);
        var driven = step.optional("duration", Values::seconds);
        var meters = step.real("distance");
        var load = step.optional("load", Values::amounts);
        var estimate = step.optionalChoice("routebookEstimate", Estimate.values());
        var isReported = step.flag("routebookReported");
        var lacksGoods = step.flag("routebookLacksGoods");
        var endsHere = step.flag("routebookEndsHere");
        return step.into(read -> {
            VroomOutput.Type kind = required(read, type, "type");
            boolean isTerminal = kind == VroomOutput.Type.START || kind == VroomOutput.Type.END;
            if (!isTerminal) {
                read.cursor().budget().count(kind == VroomOutput.Type.BREAK ? Counted.BREAKS : Counted.VISITS);
            }
            return new Step(
                    kind,
                    isTerminal ? "" : required(read, read.get(oldId) == null ? id : oldId, "id"),
                    read.get(description),
                    spot.apply(read),
                    required(read, arrival, "arrival"),
                    read.get(waiting),
                    read.get(setup),
                    read.get(service),
                    required(read, driven, "duration"),
                    read.get(meters),
                    read.get(load),
                    new VroomOutput.Marks(
                            read.get(estimate), read.get(isReported), read.get(lacksGoods), read.get(endsHere)));
        });
    }

    private static MessageReader<Unassigned> unassigned() {
        Schema task = Schema.partial();
        var id = task.optional("id", Values::id);
        var kind = task.optional("type", in -> constant(in, Key.Kind.values()));
        var description = task.text("description");
        Function<Message, Spot> spot = Values.spot(task, "location");
        return task.into(read ->
                new Unassigned(read.get(kind), required(read, id, "id"), read.get(description), spot.apply(read)));
    }

    /** Old versions leave out the start or the end of a vehicle that has none. */
    private static List<Step> withBothEnds(List<Step> steps, Message tour) {
        if (steps.isEmpty()) {
            return steps;
        }
        List<Step> whole = new ArrayList<>(steps);
        Step first = steps.get(0);
        Step last = steps.get(steps.size() - 1);
        if (first.type() != VroomOutput.Type.START) {
            whole.add(
                    0,
                    new Step(
                            VroomOutput.Type.START,
                            "",
                            "",
                            first.spot(),
                            first.arrival(),
                            0,
                            0,
                            0,
                            0,
                            0,
                            null,
                            VroomOutput.Marks.NONE));
        }
        if (last.type() != VroomOutput.Type.END) {
            whole.add(new Step(
                    VroomOutput.Type.END,
                    "",
                    "",
                    last.spot(),
                    last.ends(),
                    0,
                    0,
                    0,
                    last.driven(),
                    last.meters(),
                    last.load(),
                    VroomOutput.Marks.NONE));
        }
        if (!whole.subList(1, whole.size() - 1).stream()
                .allMatch(step -> step.isTask() || step.type() == VroomOutput.Type.BREAK)) {
            throw tour.refuse("The route has a \"start\" or an \"end\" among its other steps.");
        }
        return whole;
    }

    private static VroomOutput.Type type(Cursor in) {
        return constant(in, VroomOutput.Type.values());
    }

    private static <E extends Enum<E>> E constant(Cursor in, E[] values) {
        String given = in.string();
        return Arrays.stream(values)
                .filter(value -> value.name().equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(
                        () -> in.expected("one of " + Arrays.toString(values).toLowerCase(Locale.ROOT)));
    }
}
