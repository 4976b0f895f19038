package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.route.Route;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** A day at full speed on one replica: plans, edits, reports, waiting readers and a webhook. Any refusal ends it. */
final class DayRun {
    private static final int QUARTERS = 4;
    private static final int PLANS_A_QUARTER = 8;
    private static final int TRIES_A_PLAN = 14;
    private static final int ROUTES = 10;
    private static final int STOPS = 40;
    private static final int EDITS = 40;
    private static final int READERS_OF_ALL = 4;
    private static final int READERS_OF_PLANS = 500;
    private static final int PATIENCE_SECONDS = 120;

    private final Stack stack;
    private final AtomicLong acknowledged = new AtomicLong();

    private DayRun(Stack stack) {
        this.stack = stack;
    }

    static void run() throws Exception {
        try (Listeners listeners = new Listeners();
                Stack stack = new Stack(Builds.launcher(), null, listeners.webhookSettings())) {
            IntStream.range(0, READERS_OF_ALL).forEach(reader -> listeners.follow(stack, ""));
            IntStream.range(0, READERS_OF_PLANS)
                    .forEach(reader -> listeners.follow(stack, "dev.routebook.plan.stored"));
            DayRun day = new DayRun(stack);
            Results.table(
                    "A whole day",
                    "Quarter | Writes so far | Writes a second | Writes lost | Events | Events lost | Live heap | Resident");
            for (int quarter = 0; quarter < QUARTERS; quarter++) {
                day.pass(quarter, listeners);
            }
        }
    }

    private void pass(int quarter, Listeners listeners) throws Exception {
        long before = acknowledged.get();
        long began = System.nanoTime();
        for (int plan = 0; plan < PLANS_A_QUARTER; plan++) {
            SolvedPlan solved = PlanGenerator.seeded(quarter * PLANS_A_QUARTER + plan)
                    .routes(ROUTES)
                    .visitsPerRoute(STOPS)
                    .generate();
            tryOut(solved);
            drive(solved);
        }
        double rate = (acknowledged.get() - before) * 1e9 / (System.nanoTime() - began);
        long behind = listeners.behind(stack);
        for (int second = 0; behind > 0 && second < PATIENCE_SECONDS; second++) {
            Thread.sleep(1000);
            behind = listeners.behind(stack);
        }
        Results.row(
                "%d | %,d | %.0f | %d | %,d | %d | %d MiB | %d MiB",
                quarter + 1,
                acknowledged.get(),
                rate,
                acknowledged.get() - stack.sql("select sum(revision) + (select count(*) from report) from plan"),
                stack.sql("select count(*) from event"),
                behind,
                stack.liveHeapKibibytes() / 1024,
                stack.residentKibibytes() / 1024);
    }

    /** Copies that are edited once. They fill the replica's room for open plans, so that it shows whether that has an end. */
    private void tryOut(SolvedPlan solved) throws IOException {
        byte[] plan = Inputs.withRequest(solved);
        byte[] edit = Inputs.reordering(solved.plan().routes().get(0), 0).getBytes(UTF_8);
        try (HttpConnection connection = stack.connect()) {
            for (int copy = 0; copy < TRIES_A_PLAN; copy++) {
                connection.ask(
                        "/v1/plans/"
                                + Inputs.JSON
                                        .readTree(connection.post(plan))
                                        .path("id")
                                        .asText() + "/edits",
                        edit);
                acknowledged.addAndGet(2);
            }
        }
    }

    /** A dispatcher reorders the first route while the drivers of the others report. */
    private void drive(SolvedPlan solved) throws Exception {
        JsonNode stored;
        try (HttpConnection connection = stack.connect()) {
            stored = Inputs.JSON.readTree(connection.post(Inputs.withRequest(solved)));
            acknowledged.incrementAndGet();
        }
        List<Route> routes = solved.plan().routes();
        List<Callable<Long>> people = new ArrayList<>();
        people.add(sending(
                "/v1/plans/" + stored.path("id").asText() + "/edits",
                IntStream.range(0, EDITS)
                        .mapToObj(turn -> Inputs.reordering(routes.get(0), turn))
                        .toList()));
        for (int i = 1; i < routes.size(); i++) {
            people.add(sending(
                    "/v1/routes/" + stored.at("/routes/" + i + "/id").asText() + "/reports",
                    Inputs.lateReports(routes.get(i))));
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Long> person : threads.invokeAll(people)) {
                person.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    private Callable<Long> sending(String path, List<String> bodies) {
        return () -> {
            try (HttpConnection connection = stack.connect()) {
                for (String body : bodies) {
                    connection.ask(path, body.getBytes(UTF_8));
                }
            }
            return acknowledged.addAndGet(bodies.size());
        };
    }
}
