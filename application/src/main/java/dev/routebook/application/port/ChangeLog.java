package dev.routebook.application.port;

import dev.routebook.application.call.Fleets;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Says which plans and lone routes there are, and which have changed. It forgets none that is gone. */
public interface ChangeLog {
    /** @param line the store's history, which begins anew when it is restored from a backup */
    record Position(UUID line, long number) {}

    record Entry(UUID id, long position) {}

    /** All that has been committed by now lies at or before it. */
    Position end();

    /** Whether this store has passed through that position. */
    boolean hasPassed(Position position);

    /** Those that are there, in the order of their ids. */
    List<UUID> stored(Fleets scope, @Nullable UUID after, int most);

    /** Those whose last change in these fleets lies after the entry and up to the position, in order, each once. */
    List<Entry> changed(Fleets scope, Entry after, long upTo, int most);
}
