package dev.routebook.benchmarks;

import dev.routebook.domain.fixtures.PlanGenerator;
import java.util.List;

/** Storing a plan of 100 MB with its request, against one of 10 MB. */
final class LargePlanRun {
    private static final int VISITS_PER_ROUTE = 100;
    private static final int WARM_UP = 20;
    private static final int ROUNDS = 15;

    private LargePlanRun() {}

    static void run() throws Exception {
        List<byte[]> bodies = List.of(ofSize(10_000_000), ofSize(100_000_000));
        double[][] seconds = new double[bodies.size()][ROUNDS];
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            for (int i = 0; i < WARM_UP; i++) {
                connection.post("/v1/plans", bodies.get(0));
            }
            for (int round = 0; round < ROUNDS; round++) {
                for (int i = 0; i < bodies.size(); i++) {
                    long began = System.nanoTime();
                    connection.post("/v1/plans", bodies.get(i));
                    seconds[i][round] = (System.nanoTime() - began) / 1e9;
                }
            }
        }
        Results.table("Large plans, on a 1 GiB heap", "Body", "Time to store", "Ratio");
        for (int i = 0; i < bodies.size(); i++) {
            Results.row(
                    "%.1f MB | %.2f s | %.1f×",
                    bodies.get(i).length / 1e6,
                    Results.median(seconds[i]),
                    Results.median(seconds[i]) / Results.median(seconds[0]));
        }
    }

    private static byte[] ofSize(long bytes) {
        int routes = 100;
        // A route's size depends a little on how many there are, so the estimate is made twice.
        for (int estimate = 0; estimate < 2; estimate++) {
            routes = (int) (routes * bytes / ofRoutes(routes).length);
        }
        return ofRoutes(routes);
    }

    private static byte[] ofRoutes(int routes) {
        return Inputs.withRequest(PlanGenerator.seeded(1)
                .routes(routes)
                .visitsPerRoute(VISITS_PER_ROUTE)
                .generate());
    }
}
