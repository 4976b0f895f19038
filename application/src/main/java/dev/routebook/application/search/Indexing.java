package dev.routebook.application.search;

import dev.routebook.application.Budget;
import dev.routebook.application.telemetry.Telemetry;
import dev.routebook.application.telemetry.Telemetry.UseCase;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** Makes what the first release stored searchable by words, the newest first, and keeps searches quick. */
public final class Indexing {
    private final WordIndex index;
    private final Budget budget;
    private final Telemetry telemetry;

    public Indexing(WordIndex index, Budget budget, Telemetry telemetry) {
        this.index = index;
        this.budget = budget;
        this.telemetry = telemetry;
    }

    /**
     * Returns how many plans and lone routes it went through.
     *
     * @param onFailure is told of one that can't be indexed now, which doesn't hold up the others
     */
    public int catchUp(BooleanSupplier isStopping, BiConsumer<UUID, RuntimeException> onFailure) {
        int count = 0;
        for (Optional<UUID> next = index.nextPending(null);
                next.isPresent() && !isStopping.getAsBoolean();
                next = index.nextPending(next.get())) {
            UUID id = next.get();
            try {
                telemetry.time(
                        UseCase.INDEX,
                        () -> budget.briefly(() -> {
                            index.fill(id, isStopping);
                            return id;
                        }));
                count++;
            } catch (RuntimeException failure) {
                onFailure.accept(id, failure);
            }
        }
        index.settle();
        return count;
    }
}
