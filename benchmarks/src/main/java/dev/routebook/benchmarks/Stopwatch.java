package dev.routebook.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Times pieces of work in this process, in turns, so that all meet the same noise. */
final class Stopwatch {
    private static final int TURNS = 15;
    private static final long LONGEST_NANOS = 45_000_000_000L;
    private static final long TURN_NANOS = 500_000_000;

    /** Keeps results from being optimized away. */
    static volatile @Nullable Object sink;

    private Stopwatch() {}

    /** The milliseconds that each takes, in its best turn. It is told how many times it has run. */
    static double[] milliseconds(List<IntFunction<Object>> works) {
        double[] best = new double[works.size()];
        Arrays.fill(best, Double.MAX_VALUE);
        long deadline = System.nanoTime() + LONGEST_NANOS;
        for (int turn = 0; turn < TURNS && (turn < 2 || System.nanoTime() < deadline); turn++) {
            for (int i = 0; i < best.length; i++) {
                long began = System.nanoTime();
                int runs = 0;
                while (System.nanoTime() - began < TURN_NANOS || runs % Inputs.SAMPLE != 0) {
                    sink = works.get(i).apply(runs++);
                }
                best[i] = Math.min(best[i], (System.nanoTime() - began) / 1e6 / runs);
            }
        }
        return best;
    }
}
