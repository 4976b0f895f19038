package dev.routebook.cli;

import dev.routebook.cli.folder.FoundFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What became of each file of an import. Threads may share it. */
final class Tally {
    private final ProgressBar progress;
    private final int total;
    private final Set<Path> settled = new HashSet<>();
    private final Map<Path, String> stored = new TreeMap<>();
    private final Map<Path, String> remarks = new TreeMap<>();
    private final Map<Path, String> failures = new TreeMap<>();
    private int routes;
    private int present;
    private int others;

    /** @param others how many files have been passed over already, which aren't among the total */
    Tally(ProgressBar progress, int total, int others) {
        this.progress = progress;
        this.total = total;
        this.others = others;
    }

    synchronized void storedPlan(FoundFile file, @Nullable FoundFile request) {
        stored.put(file.path(), request == null ? "a plan" : "a plan, with " + request.path());
        settle(file.path());
    }

    synchronized void storedRoute(FoundFile file) {
        stored.put(file.path(), "a lone route");
        routes++;
        settle(file.path());
    }

    synchronized void present(FoundFile file) {
        present++;
        settle(file.path());
    }

    synchronized void passedOver(FoundFile file) {
        others++;
        settle(file.path());
    }

    synchronized void failed(Path file, String reason) {
        failures.put(file, reason);
        settle(file);
    }

    /** A request shares the fate of its response, and has no line of its own. */
    synchronized void accountedFor(FoundFile request) {
        settle(request.path());
    }

    synchronized void remark(FoundFile file, String remark) {
        remarks.put(file.path(), remark);
    }

    synchronized boolean isSettled(FoundFile file) {
        return settled.contains(file.path());
    }

    synchronized List<String> stored() {
        return lines(stored);
    }

    synchronized List<String> remarks() {
        return lines(remarks);
    }

    synchronized List<String> failures() {
        return lines(failures);
    }

    synchronized String summary(boolean dryRun) {
        List<String> parts = new ArrayList<>();
        parts.add((dryRun ? "Would store " : "Stored ")
                + Words.count(stored.size() - routes, "plan")
                + (routes == 0 ? "" : " and " + Words.count(routes, "route")));
        if (present > 0) {
            parts.add(present + (present == 1 ? " was" : " were") + " there already");
        }
        if (others > 0) {
            parts.add("Passed over " + Words.count(others, "other file"));
        }
        if (!failures.isEmpty()) {
            parts.add("Couldn't store " + Words.count(failures.size(), "file"));
        }
        return String.join(". ", parts) + ".";
    }

    private void settle(Path file) {
        settled.add(file);
        progress.show(settled.size(), total);
    }

    private static List<String> lines(Map<Path, String> texts) {
        return texts.entrySet().stream()
                .map(text -> text.getKey() + ": " + text.getValue())
                .toList();
    }
}
