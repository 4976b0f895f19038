package dev.routebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Parameters;

/** What the commands on the store share: a backup's file, and one line about how it went. */
abstract class StoreCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The backup.")
    private Path file = PlanFiles.STANDARD;

    StoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns what was done. */
    abstract String run(Path backup) throws IOException;

    @Override
    public final Integer call() {
        if (file.equals(PlanFiles.STANDARD)) {
            return report("A backup can't go through a pipe. Name a file.");
        }
        try {
            String done = run(file);
            terminal.out().write((Harmless.line(done) + "\n").getBytes(UTF_8));
            terminal.out().flush();
            return FileCommand.FINE;
        } catch (FileSystemException fault) {
            return report(String.valueOf(Trouble.of(file, fault).getMessage()));
        } catch (IOException fault) {
            return report(file + ": " + fault.getMessage());
        } catch (OutOfMemoryError exhausted) {
            return report(file + ": It needs more memory than Java has. Allow more, as with JAVA_OPTS=-Xmx4g.");
        } catch (RuntimeException fault) {
            return report("Routebook itself failed: " + fault);
        }
    }

    private int report(String trouble) {
        terminal.complain(trouble);
        return FileCommand.TROUBLE;
    }
}
