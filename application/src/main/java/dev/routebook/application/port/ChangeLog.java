package dev.routebook.application.port;

import dev.routebook.application.call.Fleets;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Says which plans and lone routes there are, and which have changed. It forgets none that is gone. */
public interface ChangeLog {
    /** @param id tells it from the same number in another store, or in this one before a restore */
    record Position(UUID id, long number) {}

    record Entry(UUID id, long position) {}

    /** All that has been committed by now lies at or before it. */
    Position end();

    /** Whether that has been this store's {@link #end}. */
    boolean hasPassed(Position position);

    /** Those that are there, in the order of their ids. */
    List<UUID> stored(Fleets scope, @Nullable UUID after, int most);

    /** Those whose last change in these fleets lies after the entry and up to the position, in order, each once. */
    List<Entry> changed(Fleets scope, Entry after, long upTo, int most);
}
