package dev.routebook.cli;

import dev.routebook.application.call.Refusal;
import dev.routebook.cli.folder.BadFile;
import dev.routebook.domain.check.Contradiction;
import dev.routebook.domain.edit.WrongOperation;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.scheduler.Unschedulable;
import dev.routebook.domain.travel.UnknownPosition;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Why a command can't do its work, in one line. */
final class Trouble extends RuntimeException {
    Trouble(String message) {
        super(message, null, false, false);
    }

    /** Runs work on a file, and names the file in whatever goes wrong. */
    static <T> T naming(String file, Supplier<T> work) {
        try {
            return work.get();
        } catch (Contradiction wrong) {
            Finding first = wrong.findings().listed().get(0);
            throw new Trouble(file + ": " + first.code() + (first.path().isEmpty() ? "" : " at " + first.path()) + ": "
                    + first.message() + " The command check lists all findings.");
        } catch (Unreadable | TooLarge | Refusal | UnknownPosition | Unschedulable | WrongOperation refusal) {
            throw new Trouble(file + ": " + refusal.getMessage());
        } catch (OutOfMemoryError exhausted) {
            throw new Trouble(file + ": It needs more memory than Java has. Allow more, as with JAVA_OPTS=-Xmx4g.");
        }
    }

    static Trouble of(Path file, IOException fault) {
        return new Trouble(file + ": " + BadFile.of(file, fault).reason());
    }
}
