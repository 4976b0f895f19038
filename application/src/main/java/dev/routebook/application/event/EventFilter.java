package dev.routebook.application.event;

import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param types any of these, or any at all if there are none */
public record EventFilter(Set<EventType> types, @Nullable UUID planId) {

    public static final EventFilter ALL = new EventFilter(Set.of(), null);

    boolean matches(Published event) {
        return (planId == null || planId.equals(event.planId()))
                && (types.isEmpty()
                        || types.stream().anyMatch(type -> type.text().equals(event.type())));
    }
}
