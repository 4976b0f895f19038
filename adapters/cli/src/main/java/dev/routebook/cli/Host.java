package dev.routebook.cli;

import dev.routebook.application.model.Submission;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** What the commands need from the rest of the program. */
public interface Host {
    /** Returns when the service stops. */
    void serve(boolean withDemo);

    /** Writes one HTML page that needs no service. */
    void writePage(String name, Submission plan, Verdict<CheckedPlan> verdict, OutputStream out) throws IOException;

    /** Saves the store that the service's settings name, and returns a line that says what was saved. */
    String backUp(Path file) throws IOException;

    /** Fills that store, if it is empty, and returns a line that says with what. */
    String restore(Path file) throws IOException;
}
