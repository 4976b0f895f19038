package dev.routebook.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, and sets each beside its baseline. */
final class Jmh {
    private Jmh() {}

    static void json() throws RunnerException {
        Results.table("JSON", "Input", "Work", "Routebook", "Baseline", "Routebook's speed");
        for (String input : Inputs.names()) {
            Map<String, Result<?>> times =
                    run(JsonBenchmark.class, options(8, 5).param("input", input));
            compare(input, "Read and check, against JsonFormat's parser", times, "readAndCheck", "googleParse");
            compare(input, "Read and check, against Jackson's token pass", times, "readAndCheck", "tokenPass");
            compare(input, "Write, against JsonFormat's printer", times, "write", "googlePrint");
        }
    }

    static void linear() throws RunnerException {
        Results.table("Ten times the size", "Work", "1,096 visits", "10,960 visits", "Growth");
        Map<String, Result<?>> usual = run(LinearBenchmark.class, options(4, 3).param("times", "1"));
        Map<String, Result<?>> tenfold =
                run(LinearBenchmark.class, options(4, 3).param("times", "10"));
        usual.forEach((work, small) -> {
            double large = requireNonNull(tenfold.get(work)).getScore();
            Results.row("%s | %.2f ms | %.2f ms | %.1f×", work, small.getScore(), large, large / small.getScore());
        });
    }

    private static void compare(String input, String work, Map<String, Result<?>> times, String ours, String baseline) {
        Result<?> mine = requireNonNull(times.get(ours));
        Result<?> theirs = requireNonNull(times.get(baseline));
        Results.row(
                "%s | %s | %.2f ± %.2f ms | %.2f ± %.2f ms | %.2f×",
                input,
                work,
                mine.getScore(),
                mine.getStatistics().getStandardDeviation(),
                theirs.getScore(),
                theirs.getStatistics().getStandardDeviation(),
                theirs.getScore() / mine.getScore());
    }

    private static ChainedOptionsBuilder options(int warmUpSeconds, int measuredSeconds) {
        return new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgsAppend("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .warmupIterations(warmUpSeconds)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(measuredSeconds)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static Map<String, Result<?>> run(Class<?> benchmark, ChainedOptionsBuilder options)
            throws RunnerException {
        Map<String, Result<?>> byMethod = new TreeMap<>();
        for (RunResult result : new Runner(options.include(benchmark.getName()).build()).run()) {
            byMethod.put(result.getPrimaryResult().getLabel(), result.getPrimaryResult());
        }
        return byMethod;
    }
}
