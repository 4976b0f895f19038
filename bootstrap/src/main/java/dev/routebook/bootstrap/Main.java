package dev.routebook.bootstrap;

import dev.routebook.cli.Routebook;
import dev.routebook.cli.Terminal;
import io.quarkus.runtime.annotations.QuarkusMain;

/** A command runs before Quarkus starts, and so with no database and no server. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... args) {
        // Earlier releases passed over a -D after the jar's name.
        if (args.length == 0 || args[0].startsWith("-D")) {
            ServiceStart.launch();
        } else {
            System.exit(Routebook.execute(Terminal.ofProcess(), new Program(), args));
        }
    }
}
