package dev.routebook.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;

@Command(
        name = "restore",
        description = {
            "Fill an empty store from a backup of this release or an earlier one.",
            "It finds the database by the service's settings."
        },
        footerHeading = "%nExample:%n",
        footer = "  ROUTEBOOK_DATA_DIR=restored routebook restore routebook.backup")
final class Restore extends StoreCommand {
    private final Host host;

    Restore(Terminal terminal, Host host) {
        super(terminal);
        this.host = host;
    }

    @Override
    String run(Path backup) throws IOException {
        return host.restore(backup);
    }
}
