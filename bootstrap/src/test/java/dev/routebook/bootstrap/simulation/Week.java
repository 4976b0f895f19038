package dev.routebook.bootstrap.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.routebook.domain.report.Facts;
import dev.routebook.domain.route.Spans;
import dev.routebook.testing.Api;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lives through seven days, step by step, and has the laws checked after each step. */
final class Week {

    private static final int STEPS_A_DAY = 12;
    private static final Duration UNTIL_CLOSED = Facts.PATIENCE.plusMinutes(1);
    private static final List<LocalTime> STARTS =
            Stream.of(8, 8, 6, 8, 22, 22, 14).map(hour -> LocalTime.of(hour, 0)).toList();

    /** How often each kind of change was taken, each refusal given, and each stage seen. */
    final Map<String, Integer> tally = new TreeMap<>();

    private final Api api = Api.underTest();
    private final SetClock clock;
    private final Runnable watch;
    private final long seed;
    private final Random random;
    private final List<String> story = new ArrayList<>();
    private final Map<SimulatedDay, Inspector> inspectors = new HashMap<>();

    Week(long seed, SetClock clock, Runnable watch) {
        this.seed = seed;
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.clock = clock;
        this.watch = watch;
    }

    /** The clocks change during the sixth day's night shift: forward for even seeds, and back for odd. */
    void live(IntFunction<Solved> planOfDay) throws IOException {
        LocalDate changes = nextChangeOfClocks();
        SimulatedDay yesterday = null;
        try {
            for (int number = 0; number < STARTS.size(); number++) {
                Instant start = changes.plusDays(number - 6)
                        .atTime(STARTS.get(number))
                        .atZone(Solved.ZONE)
                        .toInstant();
                yesterday = liveDay(
                        planOfDay.apply(number),
                        number == 0 ? start : Spans.max(start, clock.instant().plus(Duration.ofHours(1))),
                        yesterday);
            }
        } catch (AssertionError broken) {
            throw new AssertionError(
                    "Seed " + seed + " at " + clock.instant() + ". " + broken.getMessage() + "\n"
                            + String.join("\n", story),
                    broken);
        }
    }

    /** The service's time never goes back, so each week lies after the last. */
    private LocalDate nextChangeOfClocks() {
        ZoneOffsetTransition change =
                Solved.ZONE.getRules().nextTransition(clock.instant().plus(Duration.ofDays(8)));
        change = change.isGap() == (seed % 2 == 0)
                ? change
                : Solved.ZONE.getRules().nextTransition(change.getInstant());
        return change.getDateTimeBefore().toLocalDate();
    }

    private SimulatedDay liveDay(Solved solved, Instant start, SimulatedDay yesterday) throws IOException {
        story.clear();
        clock.set(start.minus(Duration.ofMinutes(30)));
        SimulatedDay day = new SimulatedDay(api, solved, start, random);
        List<Desk> desks = List.of(new Desk(day, yesterday, random), new Desk(day, yesterday, random));
        Duration step = Duration.ofMinutes(Math.max(
                10,
                Duration.between(
                                        start,
                                        Instant.parse(day.plan
                                                .stored()
                                                .at("/metrics/latestVehicleEndTime")
                                                .asText()))
                                .toMinutes()
                        / (STEPS_A_DAY - 2)));
        day.brief(clock.instant());
        for (int i = 0; i < STEPS_A_DAY; i++) {
            Answers said = pass(day, i == 0 ? Duration.ZERO : step);
            for (Desk desk : desks) {
                clock.tick();
                Optional<Desk.Change> change = desk.next();
                if (change.isPresent() && make(change.get(), day, said)) {
                    said = inspect(day);
                    if (yesterday != null
                            && Set.of("carryOver", "restore")
                                    .contains(change.get().kind())) {
                        inspect(yesterday);
                    }
                }
            }
            day.brief(clock.instant());
        }
        pass(day, UNTIL_CLOSED);
        pass(day, UNTIL_CLOSED);
        if (yesterday != null) {
            // One that was carried over would take today's order with it.
            yesterday.recipients.stream()
                    .filter(Recipient::hasStayed)
                    .findFirst()
                    .ifPresent(Recipient::beForgotten);
        }
        return day;
    }

    private Answers pass(SimulatedDay day, Duration time) throws IOException {
        clock.set(clock.instant().plus(time));
        day.vans.values().forEach(van -> {
            int known = van.sent.size();
            van.driveUntil(clock.instant());
            van.sent.subList(known, van.sent.size()).stream()
                    .sorted(Comparator.comparing(Phone.Tap::time))
                    .forEach(tap -> story.add(tap.time() + " van " + van.index + " " + tap.kind()
                            + (tap.stop() == null ? "" : " " + tap.stop().key())
                            + (tap.outcome() == null ? "" : " " + tap.outcome() + " " + tap.note())));
        });
        return inspect(day);
    }

    private Answers inspect(SimulatedDay day) throws IOException {
        watch.run();
        Answers said = inspectors.computeIfAbsent(day, Inspector::new).inspect(clock.instant());
        said.orders().forEach(order -> tally.merge(order.get("stage").asText(), 1, Integer::sum));
        return said;
    }

    /** Whether it was taken. */
    private boolean make(Desk.Change change, SimulatedDay day, Answers before) {
        int revision = day.plan.read().get("revision").asInt();
        Api.Answer answer = api.post(day.plan.path() + change.path(), change.body());
        story.add(clock.instant() + " on " + revision + " " + change.kind() + " " + change.body() + " got "
                + answer.status() + " " + answer.json().path("detail").asText());
        tally.merge(answer.status() == 200 ? change.kind() : answer.problem(), 1, Integer::sum);
        if (answer.status() != 200) {
            assertThat(answer.status()).as("A refusal's status").isIn(400, 409, 422);
            assertThat(day.plan.read().get("revision").asInt())
                    .as("The revision after a refusal")
                    .isEqualTo(revision);
            return false;
        }
        List<JsonNode> after = day.orders();
        if (change.kind().equals("restore")) {
            Set<Parcel.Name> kept = after.stream().map(Parcel.Name::of).collect(Collectors.toSet());
            day.names.stream().filter(name -> !kept.contains(name)).forEach(name -> day.parcel(name).hasCrossed = true);
            day.names.retainAll(kept);
        }
        day.admit(after);
        for (JsonNode order : after) {
            int index = order.get("shipmentIndex").asInt();
            follow(
                    change,
                    day,
                    index < before.orders().size() ? before.orders().get(index) : MissingNode.getInstance(),
                    order);
        }
        return true;
    }

    /** Brings the truth into line with what the office has done to one order. */
    private void follow(Desk.Change change, SimulatedDay day, JsonNode before, JsonNode order) {
        Parcel.Name name = Parcel.Name.of(order);
        Parcel parcel = day.parcel(name);
        boolean isNamed = change.body().at("/operations/0/shipmentIndex").asInt(-1) == name.index()
                && !change.kind().equals("carryOver");
        if (!isNamed
                && before.path("vehicleIndex").equals(order.path("vehicleIndex"))
                && before.path("stage").equals(order.get("stage"))) {
            return;
        }
        // A stop that a driver has once given up on may still be on their mind.
        parcel.hasCrossed |= change.kind().equals("restore")
                || !day.isPlain(name)
                || order.path("attempts")
                        .valueStream()
                        .anyMatch(attempt -> !attempt.path("outcome").asText().equals("SUCCEEDED"))
                || day.vans.values().stream()
                        .anyMatch(van -> van.isOutOfTouch(clock.instant())
                                && Stream.of(before, order)
                                        .anyMatch(it -> it.path("vehicleIndex").asInt(-1) == van.index));
        if (order.get("stage").asText().equals("OPEN")) {
            day.vans.values().forEach(van -> van.driver.forget(name.index()));
        }
        if (change.body().toString().contains("HANDED_OVER")
                && order.at("/goods/at").asText().equals("VEHICLE")
                && !parcel.isDone) {
            parcel.van = order.at("/goods/vehicleIndex").asInt();
        }
    }
}
