package dev.routebook.application.extract;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.MemoryBudget;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.model.event.CursorExpired;
import dev.routebook.application.port.ChangeLog;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Goes through all plans and lone routes, or through those that have changed since a cursor. Each is read as it is by
 * then, which may be later than the next cursor: it then comes again, and a copy replaces it again.
 */
@Singleton
public final class Extract {
    private static final int AT_ONCE = 500;

    /** One extract, whose next cursor is known before anything is read. */
    public static final class Run {
        private final Caller caller;
        private final @Nullable ExtractCursor after;
        private final ExtractCursor end;

        private Run(Caller caller, @Nullable ExtractCursor after, ExtractCursor end) {
            this.caller = caller;
            this.after = after;
            this.end = end;
        }

        public String nextCursor() {
            return end.text();
        }

        public boolean isWhole() {
            return after == null;
        }
    }

    private final ChangeLog log;
    private final ExtractedRecords records;
    private final MemoryBudget budget;
    private final Clock clock;

    public Extract(ChangeLog log, ExtractedRecords records, MemoryBudget budget, Clock clock) {
        this.clock = clock;
        this.log = log;
        this.records = records;
        this.budget = budget;
    }

    /** @throws CursorExpired if the cursor is another store's, or other fleets' */
    public Run begin(Caller caller, Set<Fleet> fleets, @Nullable String cursor) {
        ExtractCursor after = cursor == null ? null : ExtractCursor.parse(cursor);
        Fleets scope = caller.readable().narrowedTo(fleets);
        ExtractCursor end = ExtractCursor.of(log.end(clock.instant()), scope);
        if (after != null && after.fleets() != end.fleets()) {
            throw CursorExpired.ofExtract("This cursor was given for other fleets.");
        }
        if (after != null && !log.hasPassed(after.position())) {
            throw CursorExpired.ofExtract(
                    "This cursor is another store's, or is newer than the backup that this one was restored from.");
        }
        return new Run(new Caller(caller.actor(), scope, Fleets.NONE, null), after, end);
    }

    /**
     * @param rowsOf reads all that it needs, so that nothing is handed on of a plan that goes meanwhile
     * @param sink gets each id with its rows, or with none if it is gone
     */
    @Measured(UseCase.EXTRACT)
    public <R> void read(Run run, Function<Extracted, List<R>> rowsOf, BiConsumer<UUID, List<R>> sink) {
        for (List<UUID> ids = next(run, null); !ids.isEmpty(); ids = next(run, ids.get(ids.size() - 1))) {
            ids.forEach(id -> budget.briefly(() -> sink.accept(id, rowsOf(run.caller, id, rowsOf))));
        }
    }

    private List<UUID> next(Run run, @Nullable UUID last) {
        Fleets scope = run.caller.readable();
        return run.after == null
                ? log.stored(scope, last, AT_ONCE)
                : log.changed(scope, run.after.position(), last, AT_ONCE);
    }

    private <R> List<R> rowsOf(Caller caller, UUID id, Function<Extracted, List<R>> rows) {
        try {
            return records.find(caller, id).map(rows).orElse(List.of());
        } catch (Refusal refusal) {
            if (refusal.reason() != Refusal.Reason.NOT_FOUND) {
                throw refusal;
            }
            return List.of();
        }
    }
}
