package dev.routebook.cli;

import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Verdict;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "view",
        description = "Write one HTML page with the timeline, map and findings, to open or to mail.",
        footerHeading = "%nExample:%n",
        footer = "  routebook view response.json --request request.json -o plan.html")
final class View extends FileCommand {
    private final Host host;

    @Parameters(paramLabel = "FILE", description = "A plan or a route; - is standard input.")
    private Path plan = PlanFiles.STANDARD;

    @Option(names = "--request", paramLabel = "FILE", description = "The request, or VROOM's input.")
    private @Nullable Path request;

    View(Terminal terminal, Host host) {
        super(terminal);
        this.host = host;
    }

    @Override
    int run(PlanFiles files, Destination destination) {
        if (destination.isScreen()) {
            throw new Trouble("The page is for a browser. Name a file with -o, such as -o plan.html.");
        }
        PlanFile file = files.read(plan, request);
        Verdict<CheckedPlan> verdict = useCases.verdict(file);
        // The folders above the file are no business of whoever gets the page.
        String name = !file.planName().isEmpty()
                ? file.planName()
                : plan.equals(PlanFiles.STANDARD) ? "Plan" : String.valueOf(plan.getFileName());
        destination.write(out -> host.writePage(name, file.submission(), verdict, out));
        return FINE;
    }
}
