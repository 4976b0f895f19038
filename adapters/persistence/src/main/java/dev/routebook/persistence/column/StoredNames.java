package dev.routebook.persistence.column;

import dev.routebook.application.store.Revision;
import dev.routebook.application.store.Status;
import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.route.Estimate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the names of constants, of which a later release on the same database may have stored new ones. */
public final class StoredNames {
    private StoredNames() {}

    public static Revision.Cause cause(String name) {
        return known(Revision.Cause.class, name).orElse(Revision.Cause.OTHER);
    }

    /** Whatever a new status means, searches pass over it, as they do over drafts. */
    public static Status status(String name) {
        return known(Status.class, name).orElse(Status.DRAFT);
    }

    /** Whatever a plan came from, it is stored in Google's format. */
    public static Source source(@Nullable String name) {
        return name == null ? Source.GOOGLE : known(Source.class, name).orElse(Source.GOOGLE);
    }

    public static Estimate estimate(String name) {
        return known(Estimate.class, name).orElse(Estimate.STRAIGHT_LINE);
    }

    public static Code code(String name, @Nullable String severity) {
        boolean isGrave = severity != null && !severity.equals(Severity.WARNING.name());
        return known(Code.class, name).orElse(isGrave ? Code.OTHER_VIOLATION : Code.OTHER_WARNING);
    }

    private static <E extends Enum<E>> Optional<E> known(Class<E> type, String name) {
        try {
            return Optional.of(Enum.valueOf(type, name));
        } catch (IllegalArgumentException later) {
            return Optional.empty();
        }
    }
}
