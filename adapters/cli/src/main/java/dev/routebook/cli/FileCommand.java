package dev.routebook.cli;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands share: how they read, where they write, and how they fail. */
abstract class FileCommand implements Callable<Integer> {
    static final int FINE = 0;
    static final int FOUND = 1;
    static final int TROUBLE = 2;

    final Terminal terminal;
    final Offline useCases = new Offline();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, whole or not at all. It can't be an input that would lose something.")
    private Path output = PlanFiles.STANDARD;

    @Option(
            names = "--time-origin",
            paramLabel = "TIME",
            description =
                    "For VROOM's plans: the time that their seconds count from, such as 2026-06-02T00:00:00+02:00, or a date with --time-zone.")
    private @Nullable String timeOrigin;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description =
                    "The zone of a --time-origin that is a date, and of a CSV's times. Those otherwise go by the offset of the file's.")
    @Nullable
    ZoneId timeZone;

    FileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    abstract int run(PlanFiles files, Destination destination);

    @Override
    public final Integer call() {
        try {
            Inputs inputs = new Inputs();
            return run(
                    new PlanFiles(terminal.in(), StatedOrigin.of(timeOrigin, timeZone), inputs),
                    new Destination(output, terminal, inputs));
        } catch (Trouble trouble) {
            return report(trouble);
        } catch (RuntimeException | OutOfMemoryError fault) {
            // Left to picocli, it would exit with 1, which is a verdict.
            return report(new Trouble("Routebook itself failed: " + fault));
        }
    }

    int report(Trouble trouble) {
        terminal.complain(String.valueOf(trouble.getMessage()));
        return TROUBLE;
    }
}
