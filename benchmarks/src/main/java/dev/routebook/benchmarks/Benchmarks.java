package dev.routebook.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the parts that the arguments name, or all, and prints a Markdown table for each. */
public final class Benchmarks {
    @FunctionalInterface
    private interface Part {
        void run() throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] names) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("json", Jmh::json);
        parts.put("linear", Jmh::linear);
        parts.put("service", ServiceRun::run);
        parts.put("growth", GrowthRun::run);
        parts.put("large", LargePlanRun::run);
        List<String> chosen = names.length == 0 ? List.copyOf(parts.keySet()) : List.of(names);
        if (!parts.keySet().containsAll(chosen)) {
            System.err.println("The parts are: " + String.join(", ", parts.keySet()));
            System.exit(2);
        }
        System.out.printf(
                "Java %s on %s %s, %d cores%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        for (String name : chosen) {
            requireNonNull(parts.get(name)).run();
        }
    }
}
