package dev.routebook.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.cli.client.Answer;
import dev.routebook.cli.client.Body;
import dev.routebook.cli.client.Client;
import dev.routebook.cli.client.Target;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "reprice",
        description = {
            "Work the metrics and costs of stored plans out again, at new prices if any are given.",
            "No time, leg or order of stops moves, and a second run changes nothing.",
            ServiceCommand.KEY_AND_PATIENCE
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Every plan selected is recomputed",
            "1:Some were passed over, or no plan or vehicle matched",
            "2:An argument is wrong, or the service is away or refuses the key"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  routebook reprice --to http://localhost:8080 --cost-per-hour 34 --dry-run",
            "  routebook reprice --to http://localhost:8080 --from 2026-06-01 --prices p.json"
        })
final class Reprice extends ServiceCommand {
    @Mixin
    private PlanFilters filters = new PlanFilters();

    @Mixin
    private PriceOptions prices = new PriceOptions();

    Reprice(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Client client) {
        Optional<Body> newPrices = prices.json(terminal.in()).map(Body::of);
        Repricing done = new Repricing();
        try {
            runThroughPages(client, newPrices.orElseGet(Body::none), done);
        } catch (RuntimeException trouble) {
            // The earlier pages stay changed, and a second run can't tell their sums.
            if (done.seen() > 0) {
                report(done);
            }
            throw trouble;
        }
        report(done);
        boolean isInVain = newPrices.isPresent() && done.matchedNoVehicle();
        if (isInVain) {
            terminal.complain("No vehicle matched a price. Check the vehicles' labels, which must be exact.");
        }
        return isInVain || done.seen() == 0 || !done.passedOver().isEmpty() ? FileCommand.FOUND : FileCommand.FINE;
    }

    private void runThroughPages(Client client, Body body, Repricing done) {
        Target call = filters.narrow(new Target("/v1/recomputations")).withFlag("dryRun", dryRun);
        String token = null;
        do {
            Answer answer = client.post(call.with("pageToken", token), body);
            JsonNode page = answer.json();
            if (answer.status() != 200 || !page.has("plans")) {
                throw refusal(answer);
            }
            if (answer.isRepeat() && !dryRun) {
                progress.interrupt("A page was sent again, so the sums may lack what its first try changed.");
            }
            done.add(page);
            progress.show(Words.count(done.seen(), "plan"));
            token = page.path("nextPageToken").textValue();
        } while (token != null && !token.isEmpty());
    }

    private static Trouble refusal(Answer answer) {
        if (answer.isProblem("unreadable-body")) {
            return new Trouble("The prices are refused: " + answer.reason());
        }
        return new Trouble(
                answer.status() == 200 || answer.status() == 404
                        ? "--to has no /v1/recomputations. Give the service's URL, such as http://localhost:8080."
                        : answer.reason());
    }

    private void report(Repricing done) {
        progress.clear();
        print(done.summary(dryRun));
        done.passedOver().forEach(terminal::complain);
    }
}
