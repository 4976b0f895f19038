package dev.routebook.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.function.IOConsumer;
import org.openjdk.jmh.util.ListStatistics;

/** Storing and reading through the service, against pgbench on the same PostgreSQL. The two take turns. */
final class ServiceRun {
    private static final int CLIENTS = 2;
    private static final int ROUNDS = 11;
    private static final int PLANS_READ = 10;
    private static final Duration ROUND = Duration.ofSeconds(3);
    private static final Duration EARLY_ROUND = Duration.ofSeconds(5);
    private static final Duration EARLY = Duration.ofSeconds(15);
    private static final Duration WARM_UP = Duration.ofSeconds(25);

    private ServiceRun() {}

    static void run() throws Exception {
        Results.table("The service, with " + CLIENTS + " clients", "Input | Work | Routebook | jsonb with GIN | Ratio");
        for (String input : Inputs.names()) {
            try (Stack stack = new Stack()) {
                measure(stack, input);
            }
        }
    }

    private static void measure(Stack stack, String input) throws Exception {
        byte[] response = Inputs.response(input);
        IOConsumer<HttpConnection> post = connection -> connection.post(response);
        JsonbBaseline early = new JsonbBaseline(stack, response);
        double before = early.insertsPerSecond(CLIENTS, EARLY_ROUND);
        perSecond(stack, post, EARLY);
        double soon = perSecond(stack, post, EARLY_ROUND);
        row(
                input,
                "Plans stored a second, after 15 s",
                soon,
                (before + early.insertsPerSecond(CLIENTS, EARLY_ROUND)) / 2);

        perSecond(stack, post, WARM_UP);
        stack.sql("truncate plan, route, event cascade");
        JsonbBaseline baseline = new JsonbBaseline(stack, response);
        List<String> routeIds = new ArrayList<>();
        try (HttpConnection connection = stack.connect()) {
            for (int i = 0; i < PLANS_READ; i++) {
                routeIds.addAll(connection.store(response));
            }
        }

        compare(
                input,
                "Plans stored a second",
                () -> perSecond(stack, post, ROUND),
                () -> baseline.insertsPerSecond(CLIENTS, ROUND));

        stack.sql("vacuum analyze");
        double ours = stack.bytesOnDisk("<> 'baseline'") / stack.sql("select count(*) from plan");
        double theirs = baseline.bytesPerPlan();
        Results.row(
                "%s | Disk for a plan | %.0f KB | %.0f KB | %.2f×", input, ours / 1000, theirs / 1000, ours / theirs);

        IOConsumer<HttpConnection> get = connection -> connection.get(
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
        ListStatistics ours = new ListStatistics();
        ListStatistics theirs = new ListStatistics();
        for (int round = 0; round < ROUNDS; round++) {
            ours.addValue(routebook.call());
            theirs.addValue(baseline.call());
        }
        row(input, work, ours.getPercentile(50), theirs.getPercentile(50));
    }

    private static void row(String input, String work, double ours, double theirs) {
        Results.row("%s | %s | %,.0f | %,.0f | %.2f×", input, work, ours, theirs, ours / theirs);
    }

    private static double perSecond(Stack stack, IOConsumer<HttpConnection> exchange, Duration time) throws Exception {
        Callable<Double> client = () -> {
            try (HttpConnection connection = stack.connect()) {
                long began = System.nanoTime();
                long count = 0;
                while (System.nanoTime() - began < time.toNanos()) {
                    exchange.accept(connection);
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
