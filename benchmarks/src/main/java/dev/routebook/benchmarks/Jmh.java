package dev.routebook.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, and sets each beside its baseline. */
final class Jmh {
    private static final int ROUNDS = 3;

    private Jmh() {}

    static void json() throws RunnerException {
        Results.table("JSON", "Input | Work | Routebook | Baseline | Routebook's speed");
        for (String input : Inputs.names()) {
            Map<String, Double> times = new TreeMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                keepFastest(options(JsonBenchmark.class, 6, "input", input), times);
            }
            compare(input, "Read and check, against JsonFormat's parser", times, "readAndCheck", "googleParse");
            compare(input, "Read and check, against Jackson's token pass", times, "readAndCheck", "tokenPass");
            compare(input, "Write, against JsonFormat's printer", times, "write", "googlePrint");
        }
    }

    static void linear() throws RunnerException {
        Results.table("Ten times the size", "Work | 1,096 visits | 10,960 visits | Growth");
        Map<String, Double> usual = new TreeMap<>();
        Map<String, Double> tenfold = new TreeMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            keepFastest(options(LinearBenchmark.class, 3, "times", "1"), usual);
            keepFastest(options(LinearBenchmark.class, 3, "times", "10"), tenfold);
        }
        usual.forEach((work, small) -> {
            double large = requireNonNull(tenfold.get(work));
            Results.row("%s | %.2f ms | %.2f ms | %.1f×", work, small, large, large / small);
        });
    }

    private static void compare(String input, String work, Map<String, Double> times, String ours, String baseline) {
        double mine = requireNonNull(times.get(ours));
        double theirs = requireNonNull(times.get(baseline));
        Results.row("%s | %s | %.2f ms | %.2f ms | %.2f×", input, work, mine, theirs, theirs / mine);
    }

    private static Options options(Class<?> benchmark, int warmUpSeconds, String parameter, String value) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .param(parameter, value)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgsAppend("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .warmupIterations(warmUpSeconds)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
    }

    /** A shared machine only ever adds time, and for many seconds together, so each method's best second counts. */
    private static void keepFastest(Options options, Map<String, Double> millisecondsByMethod) throws RunnerException {
        for (RunResult run : new Runner(options).run()) {
            String format = run.getParams().getParam("format");
            millisecondsByMethod.merge(
                    run.getPrimaryResult().getLabel() + (format == null ? "" : " " + format),
                    run.getPrimaryResult().getStatistics().getMin(),
                    Math::min);
        }
    }
}
