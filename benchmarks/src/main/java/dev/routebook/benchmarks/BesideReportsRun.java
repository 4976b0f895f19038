package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.route.Visit;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.util.ListStatistics;

/** What floods of photos and watching recipients do to drivers' reports. Quiet turns and busy ones alternate. */
final class BesideReportsRun implements AutoCloseable {

    private static final int ROUTES = 125;
    private static final int RECIPIENTS = 5_000;
    private static final int PHOTOS = 200;
    private static final int TURNS = 3;
    private static final int WATCHERS = 20;
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(30);
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(20);
    private static final int REPORTS_A_TURN = 700;

    private final Stack stack = new Stack();
    private final HttpConnection office = stack.connect();
    private final StoredPlan plan = StoredPlan.justDriven(
            PlanGenerator.seeded(1).routes(ROUTES).visitsPerRoute(60).generate(), office);
    private final List<List<String>> reports =
            IntStream.range(0, ROUTES).mapToObj(plan::reportsOf).toList();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ListStatistics quiet = new ListStatistics();
    private final ListStatistics busy = new ListStatistics();
    private int reported;

    private BesideReportsRun() throws IOException, InterruptedException {
        while (reported < 2_000) {
            report();
        }
    }

    static void photos() throws Exception {
        byte[] photo = new byte[5 << 20];
        new Random(1).nextBytes(photo);
        System.arraycopy(HexFormat.of().parseHex("ffd8ffe0"), 0, photo, 0, 4);
        try (BesideReportsRun run = new BesideReportsRun()) {
            // A full collection stops the service, so no report is timed meanwhile.
            long before = run.stack.liveHeapKibibytes();
            List<Future<?>> flood = run.flood("heap", photo);
            long most = 0;
            while (!allAreDone(flood)) {
                most = Math.max(most, run.stack.liveHeapKibibytes());
                Thread.sleep(500);
            }
            for (int turn = 0; turn < TURNS; turn++) {
                run.stack.sql("checkpoint");
                run.reportQuietly();
                run.reportBeside(run.flood("turn-" + turn, photo));
            }
            run.print("200 photos of 5 MiB at once");
            Results.row(
                    "The largest live heap | %d MiB | %d MiB | %.2f×",
                    most >> 10, before >> 10, (double) most / before);
        }
    }

    static void recipients() throws Exception {
        try (BesideReportsRun run = new BesideReportsRun()) {
            List<String> tokens =
                    run.office.links(run.plan.path(), "recipients").subList(0, RECIPIENTS);
            for (String token : tokens) {
                run.office.get("/v1/tracking", token);
            }
            for (int turn = 0; turn < TURNS; turn++) {
                run.reportQuietly();
                run.reportBeside(run.watch(tokens));
            }
            run.print("5,000 recipients, who look every 30 s");
        }
    }

    private List<Future<?>> flood(String name, byte[] photo) {
        List<Future<?>> senders = new ArrayList<>();
        for (int i = 0; i < PHOTOS; i++) {
            Visit stop = plan.solved().plan().routes().get(i % ROUTES).visits().get(i / ROUTES);
            String path = "%s/attachments/%s-%d?kind=PHOTO&shipmentIndex=%d&isPickup=%b"
                    .formatted(plan.routePath(i % ROUTES), name, i, stop.shipmentIndex(), stop.isPickup());
            senders.add(threads.submit(() -> {
                try (HttpConnection phone = stack.connect()) {
                    phone.put(path, photo);
                }
                return path;
            }));
        }
        return senders;
    }

    /** Each looks once, at its own moment, and in no order. */
    private List<Future<?>> watch(List<String> tokens) {
        List<String> shuffled = new ArrayList<>(tokens);
        Collections.shuffle(shuffled, new Random(reported));
        long began = System.nanoTime();
        List<Future<?>> watchers = new ArrayList<>();
        IntStream.range(0, WATCHERS)
                .forEach(first -> watchers.add(threads.submit(() -> {
                    try (HttpConnection phone = stack.connect()) {
                        for (int i = first; i < RECIPIENTS; i += WATCHERS) {
                            TimeUnit.NANOSECONDS.sleep(
                                    began + BETWEEN_LOOKS.toNanos() * i / RECIPIENTS - System.nanoTime());
                            phone.get("/v1/tracking", shuffled.get(i));
                        }
                    }
                    if (System.nanoTime() - began > BETWEEN_LOOKS.plusSeconds(3).toNanos()) {
                        throw new IOException("The service fell behind its recipients.");
                    }
                    return first;
                })));
        return watchers;
    }

    private void reportQuietly() throws IOException, InterruptedException {
        for (int i = 0; i < REPORTS_A_TURN; i++) {
            quiet.addValue(report());
            Thread.sleep(BETWEEN_REPORTS.toMillis());
        }
    }

    private void reportBeside(List<Future<?>> work) throws Exception {
        while (!allAreDone(work)) {
            busy.addValue(report());
            Thread.sleep(BETWEEN_REPORTS.toMillis());
        }
    }

    /** The routes take turns. */
    private double report() throws IOException {
        int route = reported % ROUTES;
        return office.ask(
                plan.routePath(route) + "/reports",
                reports.get(route).get(reported++ / ROUTES).getBytes(UTF_8));
    }

    /** Fails if any has. */
    private static boolean allAreDone(List<Future<?>> work) throws Exception {
        if (!work.stream().allMatch(Future::isDone)) {
            return false;
        }
        for (Future<?> each : work) {
            each.get();
        }
        return true;
    }

    private void print(String title) {
        Results.table(title, "Measure | With them | Without | Ratio");
        for (int percentile : List.of(50, 99)) {
            Results.row(
                    "A report at p%d | %.2f ms | %.2f ms | %.2f×",
                    percentile,
                    busy.getPercentile(percentile),
                    quiet.getPercentile(percentile),
                    busy.getPercentile(percentile) / quiet.getPercentile(percentile));
        }
    }

    @Override
    public void close() throws IOException {
        threads.shutdownNow();
        office.close();
        stack.close();
    }
}
