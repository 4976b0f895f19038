package dev.routebook.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;

/** Storing and reading through the service, against pgbench on the same PostgreSQL. The two take turns. */
final class ServiceRun {
    private static final int CLIENTS = 2;
    private static final int ROUNDS = 5;
    private static final int PLANS_READ = 10;
    private static final Duration ROUND = Duration.ofSeconds(5);
    private static final Duration WARM_UP = Duration.ofSeconds(45);

    @FunctionalInterface
    private interface Exchange {
        void run(HttpConnection connection) throws IOException;
    }

    private ServiceRun() {}

    static void run() throws Exception {
        try (Stack stack = new Stack()) {
            Results.table("Start-up, on an empty database", "Until ready", "Resident memory when idle");
            Thread.sleep(ROUND.toMillis());
            Results.row("%.1f s | %d MiB", stack.startUp().toMillis() / 1000.0, stack.residentKibibytes() / 1024);

            Results.table(
                    "The service, with " + CLIENTS + " clients",
                    "Input",
                    "Work",
                    "Routebook",
                    "jsonb with GIN",
                    "Ratio");
            for (String input : Inputs.names()) {
                measure(stack, input);
            }
        }
    }

    private static void measure(Stack stack, String input) throws Exception {
        byte[] response = Inputs.response(input);
        Exchange post = connection -> connection.post("/v1/plans", response);
        perSecond(stack, post, WARM_UP);
        stack.sql("truncate plan, route cascade");
        JsonbBaseline baseline = new JsonbBaseline(stack, response);
        List<String> routeIds = new ArrayList<>();
        try (HttpConnection connection = stack.connect()) {
            for (int i = 0; i < PLANS_READ; i++) {
                connection
                        .post("/v1/plans", response)
                        .json()
                        .path("routes")
                        .forEach(route -> routeIds.add(route.path("id").asText()));
            }
        }

        compare(
                input,
                "Plans stored a second",
                () -> perSecond(stack, post, ROUND),
                () -> baseline.insertsPerSecond(CLIENTS, ROUND));

        stack.sql("vacuum analyze");
        double ours = (double)
                        stack.sql(
                                "select pg_total_relation_size('plan') + pg_total_relation_size('plan_document') + pg_total_relation_size('route')")
                / stack.sql("select count(*) from plan");
        double theirs = baseline.bytesPerPlan();
        Results.row(
                "%s | Disk for a plan | %.0f KB | %.0f KB | %.2f×", input, ours / 1000, theirs / 1000, ours / theirs);

        Exchange get = connection -> connection.get(
                "/v1/routes/" + routeIds.get(ThreadLocalRandom.current().nextInt(routeIds.size())));
        perSecond(stack, get, WARM_UP);
        compare(
                input,
                "Routes read a second",
                () -> perSecond(stack, get, ROUND),
                () -> baseline.selectsPerSecond(routeIds.size(), CLIENTS, ROUND));
    }

    private static void compare(String input, String work, Callable<Double> routebook, Callable<Double> baseline)
            throws Exception {
        double[] ours = new double[ROUNDS];
        double[] theirs = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            ours[round] = routebook.call();
            theirs[round] = baseline.call();
        }
        Results.row(
                "%s | %s | %,.0f | %,.0f | %.2f×",
                input,
                work,
                Results.median(ours),
                Results.median(theirs),
                Results.median(ours) / Results.median(theirs));
    }

    private static double perSecond(Stack stack, Exchange exchange, Duration time) throws Exception {
        Callable<Double> client = () -> {
            try (HttpConnection connection = stack.connect()) {
                long began = System.nanoTime();
                long count = 0;
                while (System.nanoTime() - began < time.toNanos()) {
                    exchange.run(connection);
                    count++;
                }
                return count * 1e9 / (System.nanoTime() - began);
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            double total = 0;
            for (Future<Double> rate : threads.invokeAll(Collections.nCopies(CLIENTS, client))) {
                total += rate.get();
            }
            return total;
        } finally {
            threads.shutdown();
        }
    }
}
