package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.fixtures.Drive;
import dev.routebook.domain.fixtures.Driving;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** An account against its plan's progress, on plans of 40 stops a route in which every visit and leg is off its plan. */
final class AccountRun {
    private static final int STOPS = 40;
    private static final int EDITS = 20;

    private AccountRun() {}

    static void run() throws Exception {
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            Results.table("The account of a day", "Work | Time | Baseline | Its time | Ratio");
            for (int routes : List.of(20, 200)) {
                SolvedPlan solved = PlanGenerator.seeded(1)
                        .routes(routes)
                        .visitsPerRoute(STOPS)
                        .generate();
                Instant midday = solved.plan().routes().stream()
                        .map(route -> route.visitEnd(STOPS / 2))
                        .min(Comparator.naturalOrder())
                        .orElseThrow();
                StoredPlan underWay = StoredPlan.withNowAt(midday, solved, connection);
                report(underWay, midday, connection);
                for (int edit = 0; edit < EDITS; edit++) {
                    cancelAnOpenOrder(underWay, edit % routes, 0, connection);
                }
                compare(routes + " routes at midday, after " + EDITS + " edits", underWay, connection);
                StoredPlan over = StoredPlan.of(solved, connection);
                report(over, Instant.MAX, connection);
                compare(routes + " routes that have closed", over, connection);

                // Each is the first since an edit, and so goes through the plan's history.
                int[] edits = {0};
                new Rounds(2, 8)
                        .compare(
                                "The first of the midday plan after one more edit",
                                () -> {
                                    cancelAnOpenOrder(underWay, edits[0]++, 1, connection);
                                    return timeOf(underWay.path() + "/account", connection);
                                },
                                "Its progress",
                                () -> timeOf(underWay.path() + "/progress", connection));
            }
        }
    }

    private static void compare(String name, StoredPlan plan, HttpConnection connection) throws Exception {
        new Rounds(40, 40)
                .compare(
                        "An account of " + name,
                        () -> timeOf(plan.path() + "/account", connection),
                        "Its progress",
                        () -> timeOf(plan.path() + "/progress", connection));
    }

    private static void report(StoredPlan plan, Instant until, HttpConnection connection) throws IOException {
        Random random = new Random(1);
        for (Route route : plan.solved().plan().routes()) {
            List<DriverReport> day = new Drive(route, plan.solved())
                    .leavingLate(300)
                    .staying(visit -> random.nextInt(1, 90))
                    .driving(() -> random.nextDouble(0.9, 1.3))
                    .resting(120)
                    .skipping(route.visits().get(2).shipmentIndex())
                    .swapping(5)
                    .reports();
            List<DriverReport> moved = Driving.until(until, day).stream()
                    .map(tap -> Driving.report(tap.kind(), tap.time().plus(plan.shift()), tap.stop()))
                    .toList();
            connection.ask(
                    plan.routePath(route.vehicleIndex()) + "/reports",
                    Drive.json(moved).getBytes(UTF_8));
        }
    }

    /** One of those that the route's last third only delivers. */
    private static void cancelAnOpenOrder(StoredPlan plan, int route, int which, HttpConnection connection)
            throws IOException {
        int order = plan.solved().plan().routes().get(route).visits().stream()
                .skip(2 * STOPS / 3)
                .map(Visit::shipmentIndex)
                .filter(index ->
                        plan.solved().request().shipments().get(index).pickups().isEmpty())
                .toList()
                .get(which);
        connection.ask(
                plan.path() + "/edits",
                ("{\"operations\":[{\"op\":\"cancel\",\"shipmentIndex\":" + order + "}]}").getBytes(UTF_8));
    }

    private static double timeOf(String path, HttpConnection connection) throws IOException {
        connection.get(path);
        return connection.lastMilliseconds();
    }
}
