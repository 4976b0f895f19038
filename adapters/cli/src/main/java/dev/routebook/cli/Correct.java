package dev.routebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.routebook.cli.client.Answer;
import dev.routebook.cli.client.Body;
import dev.routebook.cli.client.Client;
import dev.routebook.cli.client.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "correct",
        description = {
            "Correct a request's visit durations and vehicles' pace by what drivers have reported to a service.",
            "The request goes to standard output, ready for the solver, and the evidence to standard error.",
            ServiceCommand.KEY_AND_PATIENCE
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The request is written, even if nothing in it has changed",
            "2:The file or an argument is wrong, or the service is away or refuses the key"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  routebook correct request.json --to http://localhost:8080 -o corrected.json",
            "  routebook correct input.json --to http://localhost:8080 --fleet north | vroom"
        })
final class Correct extends ServiceCommand {

    @Parameters(paramLabel = "REQUEST", description = "Google's request or VROOM's input; - is standard input.")
    private Path request = PlanFiles.STANDARD;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, whole or not at all. It can't be the request.")
    private Path output = PlanFiles.STANDARD;

    @Option(names = "--json", description = "Write the service's whole answer, with the changes and the evidence.")
    private boolean json;

    @Option(names = "--fleet", paramLabel = "FLEET", description = "Learn from this fleet's days.")
    private @Nullable String fleet;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "Learn from routes that start at or after this time or date.")
    private @Nullable String from;

    @Option(
            names = "--until",
            paramLabel = "TIME",
            description = "Learn from routes that start before this time, or on or before this date.")
    private @Nullable String until;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The zone of those dates. By default each plan's own.")
    private @Nullable String timeZone;

    Correct(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Client client) {
        Inputs inputs = new Inputs();
        Body body = Body.of(new PlanFiles(terminal.in(), null, inputs).bytes(request));
        Answer answer = client.post(
                new Target("/v1/corrections")
                        .with("fleet", fleet)
                        .with("from", from)
                        .with("to", until)
                        .with("timeZone", timeZone),
                body);
        if (answer.status() != 200) {
            throw refusal(answer);
        }
        Parts parts = Parts.of(answer.body());
        if (dryRun) {
            print(parts.changes.valueStream().map(Correct::lineOf).toList());
        } else {
            new Destination(output, terminal, inputs)
                    .write(out -> out.write(((json ? answer.body() : parts.request) + "\n").getBytes(UTF_8)));
        }
        report(parts);
        return FileCommand.FINE;
    }

    private void report(Parts parts) {
        terminal.complain(parts.evidence.at("/visits/message").asText());
        terminal.complain(parts.evidence.at("/legs/message").asText());
        long pending = parts.evidence.path("pendingRouteCount").asLong();
        if (pending > 0) {
            terminal.complain("The service has yet to measure " + Words.count(pending, "closed route") + ".");
        }
        terminal.complain((dryRun ? "Would change " : "Changed ") + Words.count(parts.changes.size(), "field") + ".");
    }

    private Trouble refusal(Answer answer) {
        if (answer.isProblem("unreadable-body") || answer.isProblem("too-large")) {
            return new Trouble(
                    (request.equals(PlanFiles.STANDARD) ? "standard input" : request) + ": " + answer.reason());
        }
        return answer.status() == 404 ? notTheService() : new Trouble(answer.reason());
    }

    private static Trouble notTheService() {
        return new Trouble("--to has no /v1/corrections. Give the service's URL, such as http://localhost:8080.");
    }

    private static String lineOf(JsonNode change) {
        return change.path("path").asText() + ": " + (change.has("oldValue") ? change.get("oldValue") : "none")
                + " becomes " + change.get("newValue") + ", from "
                + Words.count(change.path("visitCount").asLong(), "measurement") + " of its "
                + change.path("basis").asText().toLowerCase(Locale.ROOT);
    }

    /** @param request as the text that it came in, so that no number in it is spelled anew */
    private record Parts(String request, JsonNode changes, JsonNode evidence) {
        static Parts of(String answer) {
            String request = null;
            Map<String, JsonNode> others = new HashMap<>();
            try (JsonParser parser = new ObjectMapper().createParser(answer)) {
                parser.nextToken();
                for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                    parser.nextToken();
                    if (field.equals("request")) {
                        int start = (int) parser.currentTokenLocation().getCharOffset();
                        request = answer.substring(start, (int)
                                parser.skipChildren().currentLocation().getCharOffset());
                    } else {
                        others.put(field, parser.readValueAsTree());
                    }
                }
            } catch (IOException notJson) {
                throw notTheService();
            }
            JsonNode changes = others.get("changes");
            JsonNode evidence = others.get("evidence");
            if (request == null || changes == null || evidence == null) {
                throw notTheService();
            }
            return new Parts(request, changes, evidence);
        }
    }
}
