package dev.routebook.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;

/** From launch to ready on an empty external database, against the first release. They take turns. */
final class StartRun {
    private static final int TURNS = 7;

    private StartRun() {}

    static void run() throws Exception {
        List<ProcessBuilder> launches = List.of(
                Builds.plain(Builds.firstRelease()),
                Builds.launcher(),
                Builds.tuned(),
                Builds.tuned("-XX:ArchiveClassesAtExit=benchmarks/target/start.jsa"));
        List<ListStatistics> times =
                Stream.generate(ListStatistics::new).limit(launches.size()).toList();
        try (Stack host = new Stack()) {
            for (int turn = 0; turn < TURNS; turn++) {
                for (int i = 0; i < launches.size(); i++) {
                    try (Stack stack = new Stack(launches.get(i), host, host.emptyDatabase())) {
                        times.get(i).addValue((double) stack.startUp().toMillis());
                    }
                }
            }
        }
        Results.table("Starting", "Work | Time | Baseline | Its time | Ratio");
        Results.medians("Through the launcher, with its class data", times.get(1), "The first release", times.get(0));
        Results.medians("Without class data", times.get(2), "The first release", times.get(0));
        Results.medians("While it records its class data", times.get(3), "The first release", times.get(0));
    }
}
