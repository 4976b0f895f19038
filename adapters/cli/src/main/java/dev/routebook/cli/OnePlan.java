package dev.routebook.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of a command that works on one plan. */
final class OnePlan {
    @Parameters(paramLabel = "FILE", description = "A plan or a route; - is standard input.")
    private Path plan = PlanFiles.STANDARD;

    @Option(names = "--request", paramLabel = "FILE", description = "The request, or VROOM's input.")
    private @Nullable Path request;

    PlanFile read(PlanFiles files) {
        return files.read(plan, request);
    }

    /** Without the folders above it, which are no business of whoever gets the result. */
    String shortName() {
        return plan.equals(PlanFiles.STANDARD) ? "Plan" : String.valueOf(plan.getFileName());
    }
}
