package dev.routebook.cli;

import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "view",
        description = "Write one HTML page with the timeline, map and findings, to open or to mail.",
        footerHeading = "%nExample:%n",
        footer = "  routebook view response.json --request request.json -o plan.html")
final class View extends FileCommand {
    private final Host host;

    @Mixin
    private OnePlan plan = new OnePlan();

    View(Terminal terminal, Host host) {
        super(terminal);
        this.host = host;
    }

    @Override
    int run(PlanFiles files, Destination destination) {
        if (destination.isScreen()) {
            throw new Trouble("The page is for a browser. Name a file with -o, such as -o plan.html.");
        }
        PlanFile file = plan.read(files);
        Verdict<CheckedPlan> verdict = useCases.verdict(file);
        String name = file.planName().isEmpty() ? plan.shortName() : file.planName();
        destination.write(out -> host.writePage(name, file.submission(), verdict, out));
        return FINE;
    }
}
