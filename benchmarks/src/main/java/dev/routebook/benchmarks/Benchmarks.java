package dev.routebook.benchmarks;

import java.io.IOException;
import java.util.List;

/** Runs the parts that the arguments name, or all, and prints a Markdown table for each. */
public final class Benchmarks {
    private static final List<String> PARTS = List.of(
            "json",
            "linear",
            "command",
            "start",
            "native",
            "other",
            "service",
            "edit",
            "dispatch",
            "timing",
            "insertion",
            "progress",
            "account",
            "corrections",
            "watch",
            "events",
            "day",
            "sizing",
            "hard-search",
            "hard-edit",
            "hard-report",
            "hard-day",
            "growth",
            "fleets",
            "records",
            "import",
            "details",
            "part-search",
            "photos",
            "recipients",
            "outlier",
            "large");

    private Benchmarks() {}

    public static void main(String[] names) throws Exception {
        List<String> chosen = names.length == 0 ? PARTS : List.of(names);
        if (!PARTS.containsAll(chosen)) {
            System.err.println("The parts are: " + String.join(", ", PARTS));
            System.exit(2);
        }
        System.out.printf(
                "Java %s on %s %s, %d cores%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        rehearse();
        for (String name : chosen) {
            switch (name) {
                case "json" -> Jmh.json();
                case "linear" -> Jmh.linear();
                case "service" -> ServiceRun.run();
                case "command" -> CommandRun.run();
                case "start" -> StartRun.run();
                case "native" -> NativeRun.run();
                case "other" -> OtherBuildRun.run();
                case "day" -> DayRun.run(DayRun.EASY);
                case "sizing" -> SizingRun.run();
                case "hard-search" -> HardSearchRun.run();
                case "hard-edit" -> HardEditRun.run();
                case "hard-report" -> HardReportRun.run();
                case "hard-day" -> DayRun.run(DayRun.HARD);
                case "edit" -> EditRun.run();
                case "dispatch" -> DispatchRun.run();
                case "timing" -> TimingRun.run();
                case "insertion" -> InsertionRun.run();
                case "progress" -> ProgressRun.run();
                case "account" -> AccountRun.run();
                case "corrections" -> CorrectionsRun.run();
                case "watch" -> WatchRun.run();
                case "events" -> EventsRun.run();
                case "outlier" -> OutlierRun.run();
                case "fleets" -> FleetsRun.run();
                case "records" -> RecordsRun.run();
                case "import" -> RecordsRun.importing();
                case "details" -> DetailsRun.setting();
                case "part-search" -> DetailsRun.searching();
                case "photos" -> BesideReportsRun.photos();
                case "recipients" -> BesideReportsRun.recipients();
                case "growth" -> GrowthRun.run();
                default -> LargePlanRun.run();
            }
        }
    }

    /** From Java 19 on, the launcher has class data saved when the service first stops. */
    private static void rehearse() throws IOException, InterruptedException {
        try (Stack stack = new Stack();
                HttpConnection connection = stack.connect()) {
            connection.get("/v1/routes/"
                    + connection.store(Inputs.response(Inputs.GENERATED)).get(0));
        }
    }
}
