package dev.routebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.cli.client.Client;
import dev.routebook.cli.client.Halt;
import dev.routebook.cli.folder.BadFile;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** What the commands that call a service share: how they reach it, and how they fail. */
abstract class ServiceCommand implements Callable<Integer> {
    static final String KEY_AND_PATIENCE =
            "The key comes from ROUTEBOOK_KEY. A busy or restarting service is waited for, for two minutes.";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final Terminal terminal;
    final ProgressBar progress;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "URL",
            description = "The service, such as http://localhost:8080.")
    private String url = "";

    @Option(names = "--dry-run", description = "Say what would happen, and change nothing.")
    boolean dryRun;

    ServiceCommand(Terminal terminal) {
        this.terminal = terminal;
        this.progress = new ProgressBar(terminal);
    }

    abstract int run(Client client);

    @Override
    public final Integer call() {
        try {
            String key = requireNonNullElse(System.getenv("ROUTEBOOK_KEY"), "");
            return run(new Client(url, key, PATIENCE, progress::interrupt));
        } catch (Trouble | Halt | BadFile trouble) {
            terminal.complain(String.valueOf(trouble.getMessage()));
        } catch (RuntimeException | OutOfMemoryError fault) {
            // Left to picocli, it would exit with 1, which says that the run came to its end.
            terminal.complain("Routebook itself failed: " + fault);
        }
        return FileCommand.TROUBLE;
    }

    void print(List<String> lines) {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(Harmless.line(line)).append('\n'));
        try {
            terminal.out().write(text.toString().getBytes(UTF_8));
            terminal.out().flush();
        } catch (IOException fault) {
            throw new Trouble("standard output: " + fault.getMessage() + ".");
        }
    }
}
