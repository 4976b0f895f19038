package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.fixtures.SolvedPlan;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.io.function.IOConsumer;

/** What each part of an ordinary day takes of the cores and the disk, from which a large fleet's needs follow. */
final class SizingRun {
    private static final int WARM_UP_DAYS = 3;
    private static final int DAYS = 2;
    private static final int LOOKS_PER_DRIVER = 40;

    private static final String DETAILS = "'order_details', 'order_text', 'tracking_link', 'driver_link'";
    private static final String REPORTS = "'report', 'route_progress'";
    private static final String LEARNING = "'route_account', 'plan_account', 'measured_route', 'measured_visit'";
    private static final List<Map.Entry<String, String>> TABLES = List.of(
            Map.entry(
                    "Plans, with their requests",
                    "not in (%s, %s, %s, 'event', 'new_event')".formatted(DETAILS, REPORTS, LEARNING)),
            Map.entry("Details and links", "in (" + DETAILS + ")"),
            Map.entry("Reports", "in (" + REPORTS + ")"),
            Map.entry("Accounts and measurements", "in (" + LEARNING + ")"),
            Map.entry("Events", "= 'event'"));

    private static final class Spent {
        long calls;
        long serviceMillis;
        long databaseMillis;
    }

    private record Report(String path, String json) {}

    private final Stack stack;
    private final HttpConnection connection;
    private final Map<String, Spent> spent = new LinkedHashMap<>();
    private long stops;

    private SizingRun(Stack stack, HttpConnection connection) {
        this.stack = stack;
        this.connection = connection;
    }

    static void run() throws IOException, InterruptedException, SQLException {
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            SizingRun run = new SizingRun(stack, connection);
            Map<String, Double> empty = run.disk();
            for (int day = 0; day < WARM_UP_DAYS + DAYS; day++) {
                if (day == WARM_UP_DAYS) {
                    run.spent.clear();
                }
                run.live(day);
            }
            run.print(empty);
        }
    }

    private void live(int day) throws IOException, SQLException {
        SolvedPlan solved = DetailsRun.dayOf(day);
        StoredPlan plan = StoredPlan.justDriven(solved, connection);
        stops += solved.plan().routes().stream()
                .mapToLong(route -> route.visits().size())
                .sum();
        connection.put(plan.path() + "/details", DetailsRun.detailsOf(day));
        List<String> drivers = connection.links(plan.path(), "drivers");
        List<String> recipients = connection.links(plan.path(), "recipients");

        report(plan, all -> all.subList(0, all.size() / 2));
        time(
                "A driver's look",
                Collections.nCopies(LOOKS_PER_DRIVER, drivers).stream()
                        .flatMap(List::stream)
                        .toList(),
                token -> connection.get("/v1/driver/route", token));
        time("A recipient's look", recipients, token -> connection.get("/v1/tracking", token));
        report(plan, all -> all.subList(all.size() / 2, all.size()));
        time("Ending a route, and then asking for statistics", plan.routeIds(), id -> {
            connection.ask("/v1/routes/" + id + "/reports", "{\"kind\":\"ENDED\"}".getBytes(UTF_8));
            // Statistics work out the account that the background would a moment later.
            connection.get("/v1/stats");
        });
    }

    private void report(StoredPlan plan, UnaryOperator<List<String>> part) throws IOException, SQLException {
        List<Report> reports = new ArrayList<>();
        for (int route = 0; route < plan.routeIds().size(); route++) {
            String path = plan.routePath(route) + "/reports";
            part.apply(plan.reportsOf(route)).forEach(json -> reports.add(new Report(path, json)));
        }
        time("A report, with its events", reports, it -> connection.ask(it.path, it.json.getBytes(UTF_8)));
    }

    private <T> void time(String work, List<T> calls, IOConsumer<T> call) throws IOException, SQLException {
        ProcessorTime used = new ProcessorTime(stack);
        IOConsumer.forEach(calls, call);
        Spent sum = spent.computeIfAbsent(work, first -> new Spent());
        sum.calls += calls.size();
        sum.serviceMillis += used.serviceMillis();
        sum.databaseMillis += used.databaseMillis();
    }

    private Map<String, Double> disk() throws SQLException {
        Map<String, Double> bytes = new LinkedHashMap<>();
        for (Map.Entry<String, String> tables : TABLES) {
            bytes.put(tables.getKey(), stack.bytesOnDisk(tables.getValue()));
        }
        return bytes;
    }

    private void print(Map<String, Double> empty) throws SQLException {
        Results.table("Processor time", "Work | The service | PostgreSQL");
        spent.forEach((work, sum) -> Results.row(
                "%s | %.2f ms | %.2f ms",
                work, (double) sum.serviceMillis / sum.calls, (double) sum.databaseMillis / sum.calls));
        Results.table("Disk", "What | For each stop");
        disk().forEach((what, bytes) ->
                Results.row("%s | %.0f bytes", what, (bytes - empty.getOrDefault(what, 0.0)) / stops));
        Results.row("The number of events | %.1f", (double) stack.sql("select count(*) from event") / stops);
    }
}
