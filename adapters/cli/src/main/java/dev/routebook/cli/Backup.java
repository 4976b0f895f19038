package dev.routebook.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;

@Command(
        name = "backup",
        description = {
            "Save the store as of one moment, even while it serves.",
            "It finds the database by the service's settings."
        },
        footerHeading = "%nExample:%n",
        footer = "  routebook backup routebook.backup")
final class Backup extends StoreCommand {
    private final Host host;

    Backup(Terminal terminal, Host host) {
        super(terminal);
        this.host = host;
    }

    @Override
    String run(Path backup) throws IOException {
        return host.backUp(backup);
    }
}
