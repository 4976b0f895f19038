package dev.routebook.domain.scheduler;

import static dev.routebook.domain.fixtures.RequestBuilder.request;
import static dev.routebook.domain.fixtures.StopBuilder.stop;
import static dev.routebook.domain.fixtures.Times.at;
import static dev.routebook.domain.fixtures.Times.seconds;
import static dev.routebook.domain.fixtures.VehicleBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.fixtures.RequestBuilder;
import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.travel.Stop;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Small routes, of a few seconds, against trying every time for every event and break. */
class BruteForceTest {
    private static final Instant ZERO = at("08:00");
    private static final int HORIZON = 32;

    @Property(seed = "21", tries = 400)
    void noTimetableIsBetterThanTheSchedulers(@ForAll long seed) {
        Puzzle puzzle = new Puzzle(new Random(seed));

        Timetable timetable = puzzle.schedule();

        long[] events = Stream.of(
                        List.of(timetable.start()),
                        timetable.visits().stream().map(Timetable.Slot::start).toList(),
                        List.of(timetable.end()))
                .flatMap(List::stream)
                .mapToLong(BruteForceTest::second)
                .toArray();
        long[] rests = timetable.breaks().stream()
                .mapToLong(rest -> second(rest.start()))
                .toArray();
        assertThat(puzzle.rank(events, rests))
                .isEqualTo(puzzle.best(new long[events.length], new long[rests.length], 0));
    }

    private static long second(Instant time) {
        return time.getEpochSecond() - ZERO.getEpochSecond();
    }

    private record Window(int open, int close, int softStart, int early, int softEnd, int tardy) {}

    private static final class Puzzle {
        private final List<List<Window>> windows = new ArrayList<>();
        private final List<Gap> gaps = new ArrayList<>();
        private final int[] lengths;
        private final int[][] rests;
        private final int hourly;
        private final int formerStart;

        Puzzle(Random random) {
            rests = new int[random.nextInt(3)][];
            Arrays.setAll(rests, i -> {
                int earliest = 5 * i + random.nextInt(8);
                return new int[] {earliest, earliest + random.nextInt(5), 1 + random.nextInt(2)};
            });
            lengths = new int[3 + random.nextInt(3 - rests.length)];
            for (int i = 0; i < lengths.length; i++) {
                lengths[i] = i == 0 || i == lengths.length - 1 ? 0 : 1 + random.nextInt(2);
                Window first = window(random, 2 * i + random.nextInt(4), i == lengths.length - 1 ? 12 : 6);
                windows.add(
                        i < lengths.length - 1 && random.nextInt(3) == 0
                                ? List.of(first, window(random, first.close + 2, 3))
                                : List.of(first));
                gaps.add(Gap.of(random.nextInt(3), random.nextInt(4) / 3));
            }
            gaps.remove(0);
            hourly = random.nextInt(4);
            formerStart = random.nextInt(8);
        }

        Timetable schedule() {
            RequestBuilder request = request()
                    .vehicles(vehicle()
                            .rates(0, hourly, 0, 0)
                            .starting(stated(0))
                            .ending(stated(lengths.length - 1))
                            .resting(new BreakRule(
                                    Arrays.stream(rests)
                                            .map(rest -> BreakRule.BreakRequest.of(
                                                    ZERO.plusSeconds(rest[0]),
                                                    ZERO.plusSeconds(rest[1]),
                                                    seconds(rest[2])))
                                            .toList(),
                                    List.of())));
            IntStream.range(1, lengths.length - 1)
                    .forEach(i -> request.deliveries(
                            stop().lasting(seconds(lengths[i])).open(stated(i))));
            return Scheduler.time(
                    request.build(),
                    0,
                    IntStream.range(0, lengths.length - 2)
                            .mapToObj(i -> new Stop(i, false, 0))
                            .toList(),
                    gaps,
                    Map.of(),
                    new TimingContext(ZERO.plusSeconds(formerStart), null, Map.of(), null));
        }

        /** Fills in the events from that one on, and then the breaks. */
        long[] best(long[] events, long[] breaks, int next) {
            if (next == events.length + breaks.length) {
                return rank(events, breaks);
            }
            boolean isEvent = next < events.length;
            long first = !isEvent
                    ? rests[next - events.length][0]
                    : next == 0
                            ? 0
                            : events[next - 1]
                                    + lengths[next - 1]
                                    + gaps.get(next - 1).travel()
                                    + gaps.get(next - 1).delay();
            long[] best = null;
            for (long time = first; time <= HORIZON; time++) {
                (isEvent ? events : breaks)[isEvent ? next : next - events.length] = time;
                long[] rank = isEvent && windowAt(next, time) == null ? null : best(events, breaks, next + 1);
                best = rank != null && (best == null || Arrays.compare(rank, best) < 0) ? rank : best;
            }
            return best;
        }

        /** Lateness, cost, duration, the start's shift and each event's time; or null if it can't be driven. */
        long[] rank(long[] events, long[] breaks) {
            int last = events.length - 1;
            long late = 0;
            for (int i = 0; i < breaks.length; i++) {
                if (breaks[i] < rests[i][0] || (i > 0 && breaks[i] < breaks[i - 1] + rests[i - 1][2])) {
                    return null;
                }
                late += Math.max(0, breaks[i] - rests[i][1]);
            }
            long cost = hourly * (events[last] - events[0]);
            for (int i = 0; i <= last; i++) {
                Window window = windowAt(i, events[i]);
                if (window == null || !fits(i, events, breaks)) {
                    return null;
                }
                late += Math.max(0, events[i] - window.close);
                cost += window.early * Math.max(0, window.softStart - events[i])
                        + window.tardy * Math.max(0, events[i] - window.softEnd);
            }
            long[] rank = Arrays.copyOf(
                    new long[] {late, cost, events[last] - events[0], Math.abs(events[0] - formerStart)},
                    4 + events.length);
            System.arraycopy(events, 0, rank, 4, events.length);
            return rank;
        }

        private boolean fits(int event, long[] events, long[] breaks) {
            long from = events[event] - (event == 0 ? 0 : gaps.get(event - 1).delay());
            long left = event == 0 ? Long.MIN_VALUE / 2 : events[event - 1] + lengths[event - 1];
            long free = from - left;
            for (int i = 0; i < breaks.length; i++) {
                if (breaks[i] < events[event] + lengths[event] && breaks[i] + rests[i][2] > from) {
                    return false;
                }
                free -= breaks[i] >= left && breaks[i] < from ? rests[i][2] : 0;
            }
            return event == 0 || free >= gaps.get(event - 1).travel();
        }

        private Window windowAt(int event, long time) {
            List<Window> own = windows.get(event);
            for (int i = 0; i < own.size(); i++) {
                if (time >= own.get(i).open && (time <= own.get(i).close || i == own.size() - 1)) {
                    return own.get(i);
                }
            }
            return null;
        }

        private TimeWindow[] stated(int event) {
            return windows.get(event).stream()
                    .map(it -> new TimeWindow(
                            ZERO.plusSeconds(it.open),
                            ZERO.plusSeconds(it.close),
                            ZERO.plusSeconds(it.softStart),
                            ZERO.plusSeconds(it.softEnd),
                            it.early,
                            it.tardy))
                    .toArray(TimeWindow[]::new);
        }

        private static Window window(Random random, int open, int longest) {
            int close = open + random.nextInt(longest);
            int softStart = random.nextInt(open, close + 1);
            return new Window(
                    open,
                    close,
                    softStart,
                    Math.max(0, random.nextInt(-5, 6)),
                    random.nextInt(softStart, close + 1),
                    Math.max(0, random.nextInt(-5, 6)));
        }
    }
}
