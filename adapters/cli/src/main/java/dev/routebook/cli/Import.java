package dev.routebook.cli;

import dev.routebook.cli.client.Client;
import dev.routebook.cli.folder.Listing;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {
            "Store every plan under some folders in a service, each with its request.",
            "A file's path, from the folder's name on, is its externalId, so a second run stores nothing twice.",
            ServiceCommand.KEY_AND_PATIENCE
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Every plan is stored, or was already",
            "1:Some files couldn't be stored",
            "2:An argument is wrong, or the service is away or refuses the key"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  routebook import plans --to http://localhost:8080 --dry-run",
            "  routebook import 2025 2026 --to https://routes.example.com --fleet north"
        })
final class Import extends ServiceCommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "A folder, with all that is under it.")
    private List<Path> folders = List.of();

    @Mixin
    private StoreOptions options = new StoreOptions();

    Import(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Client client) {
        options.check();
        Listing listing = Listing.of(folders);
        Sender sender = new Sender(client, options, dryRun);
        sender.greet();
        Tally tally = new Tally(
                progress, listing.files().size() + listing.unreadable().size(), listing.others());
        listing.unreadable().forEach(folder -> tally.failed(folder.path(), folder.reason()));
        try {
            new ImportRun(sender, tally).send(listing.files());
        } finally {
            report(tally);
        }
        return tally.failures().isEmpty() ? FileCommand.FINE : FileCommand.FOUND;
    }

    private void report(Tally tally) {
        progress.clear();
        if (dryRun) {
            print(tally.stored());
        }
        tally.remarks().forEach(terminal::complain);
        print(List.of(tally.summary(dryRun)));
        tally.failures().forEach(terminal::complain);
    }
}
