package dev.routebook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Say what changed from one plan to another.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Nothing changed",
            "1:Something did",
            "2:A file or an argument can't be read, or a plan has an ERROR"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  routebook diff monday.json monday-again.json",
            "  routebook diff a.json b.json --request request.json --json"
        })
final class Comparison extends FileCommand {
    @Parameters(index = "0", paramLabel = "A", description = "The earlier plan or route; - is standard input.")
    private Path before = PlanFiles.STANDARD;

    @Parameters(index = "1", paramLabel = "B", description = "The later one.")
    private Path after = PlanFiles.STANDARD;

    @Option(names = "--request", paramLabel = "FILE", description = "The request of both, or if given twice, of each.")
    private List<Path> requests = new ArrayList<>();

    @Option(names = "--json", description = "Print what the API's diff answers.")
    private boolean json;

    Comparison(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(PlanFiles files, Destination destination) {
        if (requests.size() > 2) {
            throw new Trouble("Give --request once for both plans, or once for each.");
        }
        PlanFile first = files.read(before, requests.isEmpty() ? null : requests.get(0));
        PlanFile second = files.read(after, requests.isEmpty() ? null : requests.get(requests.size() - 1));
        Changes changes =
                Changes.between(useCases.sound(first), useCases.sound(second), first.isRoute() && second.isRoute());
        destination.print(json ? Answers.diff(changes) : new ChangesText(destination.ink()).of(changes));
        return changes.isEmpty() ? FINE : FOUND;
    }
}
