package dev.routebook.formats.json.vroom;

import static dev.routebook.formats.json.vroom.Values.required;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.ReadBudget.Counted;
import dev.routebook.formats.json.vroom.VroomInput.Job;
import dev.routebook.formats.json.vroom.VroomInput.Matrices;
import dev.routebook.formats.json.vroom.VroomInput.Pair;
import dev.routebook.formats.json.vroom.VroomInput.Prices;
import dev.routebook.formats.json.vroom.VroomInput.Rest;
import dev.routebook.formats.json.vroom.VroomInput.Seconds;
import dev.routebook.formats.json.vroom.VroomInput.Task;
import dev.routebook.formats.json.vroom.VroomInput.Van;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads VROOM's input. Like VROOM, it takes fields that it doesn't know, and it notes them. */
final class InputReader {

    static final MessageReader<Function<Opaque, VroomInput>> INPUT = input();

    private InputReader() {}

    private static MessageReader<Function<Opaque, VroomInput>> input() {
        Schema input = Schema.skipping();
        var jobs = input.list("jobs", Counted.SHIPMENTS, job());
        var pairs = input.list("shipments", Counted.SHIPMENTS, pair());
        var vans = input.list("vehicles", Counted.VEHICLES, van());
        var byProfile = input.map("matrices", matrices());
        var oldMatrix = input.optional("matrix", InputReader::square);
        input.unread("options");
        return input.into(read -> {
            List<double[]> seconds = read.get(oldMatrix);
            List<String> unknownFields = read.takeUnknownFields();
            return json -> new VroomInput(
                    read.get(jobs),
                    read.get(pairs),
                    read.get(vans),
                    seconds == null || !read.get(byProfile).isEmpty()
                            ? read.get(byProfile)
                            : Map.of(VroomInput.USUAL_PROFILE, new Matrices(seconds, List.of(), List.of())),
                    unknownFields,
                    json);
        });
    }

    private static MessageReader<Job> job() {
        Schema job = Schema.skipping();
        Function<Message, Task> task = task(job);
        var delivery = job.optional("delivery", Values::amounts);
        var pickup = job.optional("pickup", Values::amounts);
        var oldAmount = job.field("amount", Values::amounts, Loads.NONE);
        var skills = job.field("skills", Values::ids, Set.<String>of());
        var priority = job.int32("priority");
        return job.into(read -> new Job(
                task.apply(read),
                requireNonNullElse(read.get(delivery), read.get(pickup) == null ? read.get(oldAmount) : Loads.NONE),
                requireNonNullElse(read.get(pickup), Loads.NONE),
                read.get(skills),
                read.get(priority)));
    }

    private static MessageReader<Pair> pair() {
        Schema end = Schema.skipping();
        MessageReader<Task> task = end.into(task(end));
        Schema pair = Schema.skipping();
        var pickup = pair.optional("pickup", task);
        var delivery = pair.optional("delivery", task);
        var amount = pair.field("amount", Values::amounts, Loads.NONE);
        var skills = pair.field("skills", Values::ids, Set.<String>of());
        var priority = pair.int32("priority");
        return pair.into(read -> new Pair(
                required(read, pickup, "pickup"),
                required(read, delivery, "delivery"),
                read.get(amount),
                read.get(skills),
                read.get(priority)));
    }

    private static Function<Message, Task> task(Schema task) {
        var id = task.optional("id", Values::id);
        var description = task.text("description");
        Function<Message, Spot> spot = Values.spot(task, "location");
        Function<Message, Seconds> setup = seconds(task, "setup");
        Function<Message, Seconds> service = seconds(task, "service");
        var windows = task.choices("timeWindows", Values::window);
        var collects = task.field("routebookCollects", Values::amounts, Loads.NONE);
        return read -> new Task(
                required(read, id, "id"),
                read.get(description),
                spot.apply(read),
                setup.apply(read),
                service.apply(read),
                read.get(windows),
                read.get(collects));
    }

    private static Function<Message, Seconds> seconds(Schema task, String name) {
        var usual = task.field(name, Values::seconds, 0L);
        var byType = task.map(name + "PerType", Values::seconds);
        return read -> new Seconds(read.get(usual), read.get(byType));
    }

    private static MessageReader<Van> van() {
        Schema van = Schema.skipping();
        var id = van.optional("id", Values::id);
        var description = van.text("description");
        var profile = van.text("profile");
        var type = van.text("type");
        Function<Message, Spot> start = Values.spot(van, "start");
        Function<Message, Spot> end = Values.spot(van, "end");
        var capacity = van.field("capacity", Values::amounts, Loads.NONE);
        var skills = van.field("skills", Values::ids, Set.<String>of());
        var shift = van.optional("timeWindow", Values::window);
        var breaks = van.list("breaks", rest());
        var prices = van.field("costs", prices(), Prices.USUAL);
        var speedFactor = van.field("speedFactor", InputReader::factor, 1.0);
        var maxTasks = van.optional("maxTasks", Values::count);
        var maxTravel = van.optional("maxTravelTime", Values::seconds);
        var maxMeters = van.optional("maxDistance", Values::count);
        var steps = van.list("steps", step());
        var isWithdrawn = van.flag("routebookWithdrawn");
        return van.into(read -> new Van(
                required(read, id, "id"),
                read.get(description),
                read.get(profile).isEmpty() ? VroomInput.USUAL_PROFILE : read.get(profile),
                read.get(type),
                start.apply(read),
                end.apply(read),
                read.get(capacity),
                read.get(skills),
                read.get(shift),
                read.get(breaks),
                read.get(prices),
                read.get(speedFactor),
                read.get(maxTasks),
                read.get(maxTravel),
                read.get(maxMeters),
                read.get(steps).stream().flatMap(Optional::stream).findFirst().orElse(null),
                read.get(isWithdrawn)));
    }

    /** Its task, if it has one. */
    private static MessageReader<Optional<Key>> step() {
        Schema step = Schema.partial();
        var type = step.text("type");
        var id = step.optional("id", Values::id);
        return step.into(read -> Stream.of(Key.Kind.values())
                .filter(kind -> kind.spelled().equals(read.get(type)))
                .findFirst()
                .flatMap(kind -> Optional.ofNullable(read.get(id)).map(task -> new Key(kind, task))));
    }

    private static MessageReader<Rest> rest() {
        Schema rest = Schema.skipping();
        var id = rest.optional("id", Values::id);
        var windows = rest.choices("timeWindows", Values::window);
        var seconds = rest.field("service", Values::seconds, 0L);
        var maxLoad = rest.field("maxLoad", Values::amounts, Loads.NONE);
        rest.unread("description");
        return rest.into(
                read -> new Rest(required(read, id, "id"), read.get(windows), read.get(seconds), read.get(maxLoad)));
    }

    private static MessageReader<Prices> prices() {
        Schema prices = Schema.annotatable();
        var fixed = prices.real("fixed");
        var perHour = prices.field("perHour", Scalars::real, Prices.USUAL.perHour());
        var perTaskHour = prices.real("perTaskHour");
        var perKilometer = prices.real("perKm");
        return prices.into(
                read -> new Prices(read.get(fixed), read.get(perHour), read.get(perTaskHour), read.get(perKilometer)));
    }

    private static MessageReader<Matrices> matrices() {
        Schema matrices = Schema.skipping();
        var seconds = matrices.field("durations", InputReader::square, List.<double[]>of());
        var meters = matrices.field("distances", InputReader::square, List.<double[]>of());
        var costs = matrices.field("costs", InputReader::square, List.<double[]>of());
        return matrices.into(read -> new Matrices(read.get(seconds), read.get(meters), read.get(costs)));
    }

    private static List<double[]> square(Cursor in) {
        List<double[]> rows = in.list(null, row -> row.numbers(Values::seconds));
        if (rows.stream().anyMatch(row -> row.length != rows.size())) {
            throw in.refuse("The matrix has " + rows.size() + " rows, so each must have as many numbers.");
        }
        return rows;
    }

    private static double factor(Cursor in) {
        double factor = Scalars.real(in);
        if (factor < 0.001 || factor > 1000) {
            throw in.expected("a factor between 0.001 and 1000");
        }
        return factor;
    }
}
