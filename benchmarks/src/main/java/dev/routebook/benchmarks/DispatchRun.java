package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.fixtures.SolvedPlan;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;

/** A dry run against validating its plan, and suggestions against a dry run, in a plan of 1,096 stops. They take turns. */
final class DispatchRun {
    private static final int WARM_UP = 600;
    private static final int TURNS = 300;

    private DispatchRun() {}

    static void run() throws Exception {
        SolvedPlan solved = Inputs.usual(1);
        byte[] whole = Inputs.withRequest(solved);
        List<Integer> singles = Inputs.shipments(solved, false);
        List<Integer> pairs = Inputs.shipments(solved, true);
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            String plan = "/v1/plans/"
                    + Inputs.JSON.readTree(connection.post(whole)).path("id").asText();
            List<ListStatistics> times =
                    Stream.generate(ListStatistics::new).limit(4).toList();
            SplittableRandom random = new SplittableRandom(1);
            for (int turn = -WARM_UP; turn < TURNS; turn++) {
                int shipment = singles.get(random.nextInt(singles.size()));
                String move =
                        "{\"operations\":[{\"op\":\"assign\",\"shipmentIndex\":%d,\"vehicleIndex\":%d,\"deliveryPosition\":%d}]}"
                                .formatted(shipment, random.nextInt(8), random.nextInt(137));
                double[] took = {
                    connection.ask("/v1/validate", whole),
                    connection.ask(plan + "/edits?dryRun=true", move.getBytes(UTF_8)),
                    connection.ask(plan + "/suggestions", question(shipment)),
                    turn % 5 == 0
                            ? connection.ask(plan + "/suggestions", question(pairs.get(random.nextInt(pairs.size()))))
                            : 0
                };
                for (int i = 0; i < took.length; i++) {
                    if (turn >= 0 && took[i] > 0) {
                        times.get(i).addValue(took[i]);
                    }
                }
            }
            Results.table("Dispatching", "Work | Time | Baseline | Its time | Ratio");
            Results.medians("A dry run of one move", times.get(1), "Validating the plan", times.get(0));
            Results.medians("Five suggestions", times.get(2), "The dry run", times.get(1));
            Results.medians("Five suggestions for a pair", times.get(3), "The dry run", times.get(1));
        }
    }

    private static byte[] question(int shipment) {
        return ("{\"shipmentIndex\":" + shipment + "}").getBytes(UTF_8);
    }
}
