package dev.routebook.formats.json.vroom;

import java.util.Locale;

/** Names a task. VROOM's ids are unique only among tasks of one kind. */
record Key(Kind kind, String id) {
    enum Kind {
        JOB,
        PICKUP,
        DELIVERY
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + " " + id;
    }
}
