package dev.routebook.application.revision;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out when it is first needed. Two calls that need it at once may both do that. */
final class Memo<T> {
    private volatile @Nullable T value;

    T get(Supplier<T> source) {
        T known = value;
        if (known == null) {
            known = source.get();
            value = known;
        }
        return known;
    }
}
