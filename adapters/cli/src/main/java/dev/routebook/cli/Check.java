package dev.routebook.cli;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Print the findings of each plan, with their places.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Every plan is sound",
            "1:A finding is as grave as --fail-on",
            "2:A file or an argument can't be read"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  routebook check response.json --request request.json",
            "  routebook check --fail-on warning plans/*.zip",
            "  vroom -i input.json | routebook check - --request input.json --json"
        })
final class Check extends FileCommand {

    enum Threshold {
        ERROR,
        VIOLATION,
        WARNING,
        NEVER;

        boolean isReachedBy(Findings findings) {
            return switch (this) {
                case ERROR -> findings.hasErrors();
                case VIOLATION -> findings.hasErrors() || findings.count(Severity.VIOLATION) > 0;
                case WARNING -> !findings.isEmpty();
                case NEVER -> false;
            };
        }
    }

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A plan or a route; - is standard input.")
    private List<Path> plans = List.of();

    @Option(names = "--request", paramLabel = "FILE", description = "The request, or VROOM's input.")
    private @Nullable Path request;

    @Option(names = "--schedule", description = "Work the times out from the order of stops first.")
    private boolean schedule;

    @Option(
            names = "--json",
            description = "Print what /v1/validate answers. Several files get a line each, which names the file.")
    private boolean json;

    @Option(
            names = "--fail-on",
            paramLabel = "SEVERITY",
            description = "error, violation (the default), warning or never.")
    private Threshold threshold = Threshold.VIOLATION;

    Check(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(PlanFiles files, Destination destination) {
        StringBuilder report = new StringBuilder();
        int status = FINE;
        for (Path path : plans) {
            try {
                PlanFile read = files.read(path, request);
                PlanFile file = schedule ? useCases.scheduled(read) : read;
                Findings findings = Trouble.naming(file.name(), () -> useCases.validate(file));
                report.append(
                        json
                                ? Answers.validation(
                                        findings, file.needsTimeOrigin(), plans.size() > 1 ? path.toString() : null)
                                : new FindingsText(file, destination.ink()).of(findings));
                status = Math.max(status, threshold.isReachedBy(findings) ? FOUND : FINE);
            } catch (Trouble trouble) {
                status = report(trouble);
            }
        }
        if (!report.isEmpty()) {
            destination.print(report);
        }
        return status;
    }
}
