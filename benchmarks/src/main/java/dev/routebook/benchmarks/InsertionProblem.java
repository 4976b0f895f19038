package dev.routebook.benchmarks;

import dev.routebook.domain.draft.Draft;
import dev.routebook.domain.draft.RouteMaker;
import dev.routebook.domain.fixtures.Drafts;
import dev.routebook.domain.fixtures.Edit;
import dev.routebook.domain.fixtures.RequestBuilder;
import dev.routebook.domain.fixtures.ShipmentBuilder;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.fixtures.StopBuilder;
import dev.routebook.domain.fixtures.Times;
import dev.routebook.domain.fixtures.VehicleBuilder;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.StatedTravel;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.travel.Stop;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Routes with windows around their visits, and some orders still to place. Place 0 is the depot, and order i is at i + 1. */
final class InsertionProblem {
    static final int ROUTES = 20;
    static final int PLANNED = 1_000;
    static final int ORDERS = PLANNED + 2 * Inputs.SAMPLE;
    static final int VISIT_SECONDS = 180;
    static final int CAPACITY = 60;

    private static final int SLACK_SECONDS = 3_600;

    private final int[][] places = new int[ORDERS + 1][];
    private final long[] due = new long[ORDERS];

    InsertionProblem() {
        Random random = new Random(1);
        Arrays.setAll(places, i -> new int[] {random.nextInt(5_000), random.nextInt(5_000)});
        Arrays.setAll(due, i -> SLACK_SECONDS + random.nextInt(5 * SLACK_SECONDS));
        for (int route = 0; route < ROUTES; route++) {
            long time = 0;
            int here = 0;
            for (int order : ordersOn(route)) {
                due[order] = time + (long) seconds(here, order + 1);
                time = due[order] + VISIT_SECONDS;
                here = order + 1;
            }
        }
    }

    List<Integer> ordersOn(int route) {
        return IntStream.range(route * PLANNED / ROUTES, (route + 1) * PLANNED / ROUTES)
                .boxed()
                .toList();
    }

    double meters(int from, int to) {
        return Math.rint(Math.hypot(places[from][0] - places[to][0], places[from][1] - places[to][1]));
    }

    double seconds(int from, int to) {
        return Math.rint(meters(from, to) / 8);
    }

    long opens(int order) {
        return Math.max(0, due[order] - SLACK_SECONDS);
    }

    long closes(int order) {
        return due[order] + SLACK_SECONDS;
    }

    Draft toDraft() {
        Instant midnight = Times.at("00:00");
        RequestBuilder builder = RequestBuilder.request();
        IntStream.range(0, ROUTES)
                .forEach(i -> builder.vehicles(VehicleBuilder.vehicle()
                        .tagged("0", "0")
                        .holding("parcels", CAPACITY)
                        .rates(0, 0, 0, 1)));
        IntStream.range(0, ORDERS)
                .forEach(i -> builder.shipments(ShipmentBuilder.shipment()
                        .demanding(Loads.of("parcels", 1))
                        .to(StopBuilder.stop()
                                .tagged("" + (i + 1))
                                .lasting(Duration.ofSeconds(VISIT_SECONDS))
                                .open(new TimeWindow(
                                        midnight.plusSeconds(opens(i)),
                                        midnight.plusSeconds(closes(i)),
                                        null,
                                        null,
                                        0,
                                        0)))));
        List<String> tags =
                IntStream.rangeClosed(0, ORDERS).mapToObj(Integer::toString).toList();
        List<StatedTravel.Row> rows = IntStream.rangeClosed(0, ORDERS)
                .mapToObj(from -> new StatedTravel.Row(
                        IntStream.rangeClosed(0, ORDERS)
                                .mapToDouble(to -> seconds(from, to))
                                .toArray(),
                        IntStream.rangeClosed(0, ORDERS)
                                .mapToDouble(to -> meters(from, to))
                                .toArray()))
                .toList();
        Request request = Edit.with(
                builder.build(),
                "travel",
                new StatedTravel(tags, tags, List.of(new StatedTravel.Matrix("", rows)), null));

        Draft draft = Drafts.of(new SolvedPlan(Plan.of(List.of()), request));
        for (int route = 0; route < ROUTES; route++) {
            RouteMaker maker = draft.maker();
            draft = draft.with(draft.routeFor(
                    route,
                    ordersOn(route).stream()
                            .map(order -> maker.visit(new Stop(order, false, 0), Extras.NONE))
                            .toList()));
        }
        return draft;
    }
}
