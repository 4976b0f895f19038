package dev.routebook.web;

import dev.routebook.application.plan.ReadJournal;
import dev.routebook.domain.journal.Act;
import dev.routebook.domain.journal.JournalEntry;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The type {@code Journal} of {@code types/drawing.d.ts}: what revisions did, the earliest first. */
@RegisterForReflection(registerFullHierarchy = true)
record Journal(List<Revision> revisions) {
    /** Solving a day again may move every order. */
    private static final int MOST_DEEDS = 50;

    record Revision(int revision, Instant time, String actor, List<Deed> deeds, int deedCount) {}

    /** @param index that of its order or, for a kind that is about one, its vehicle */
    record Deed(
            Act.Kind kind,
            int index,
            String label,
            @Nullable Van from,
            @Nullable Van to) {}

    record Van(int vehicleIndex, String label) {}

    static Journal of(ReadJournal.Entries entries) {
        Map<Integer, List<JournalEntry>> byRevision = entries.list().stream()
                .collect(Collectors.groupingBy(JournalEntry::revision, TreeMap::new, Collectors.toList()));
        return new Journal(
                byRevision.values().stream().map(its -> revision(its, entries)).toList());
    }

    private static Revision revision(List<JournalEntry> its, ReadJournal.Entries all) {
        JournalEntry first = its.get(0);
        List<Deed> deeds = its.stream()
                .limit(MOST_DEEDS)
                .map(JournalEntry::act)
                .map(act -> new Deed(act.kind(), act.index(), act.label(), van(act.from(), all), van(act.to(), all)))
                .toList();
        return new Revision(first.revision(), first.time(), first.actor(), deeds, its.size());
    }

    private static @Nullable Van van(@Nullable Integer index, ReadJournal.Entries all) {
        return index == null ? null : new Van(index, all.vehicleLabels().apply(index));
    }
}
