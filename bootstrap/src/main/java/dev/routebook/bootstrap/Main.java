package dev.routebook.bootstrap;

import dev.routebook.cli.Routebook;
import dev.routebook.cli.Terminal;
import io.quarkus.runtime.annotations.QuarkusMain;

/** A command runs before Quarkus starts, and so with no server. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... args) {

        if (args.length == 0) {
            ServiceStart.launch();
        } else {
            System.exit(Routebook.execute(Terminal.ofProcess(), new Program(), args));
        }
    }
}
