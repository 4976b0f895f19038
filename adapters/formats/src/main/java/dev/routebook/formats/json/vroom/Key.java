package dev.routebook.formats.json.vroom;

import java.util.Locale;

/** Names a task. VROOM's ids are unique only among tasks of one kind. */
public record Key(Kind kind, String id) {
    public enum Kind {
        JOB,
        PICKUP,
        DELIVERY;

        /** As a step's {@code type}. */
        public String spelled() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public String toString() {
        return kind.spelled() + " " + id;
    }
}
