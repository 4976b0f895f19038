package dev.routebook.domain.plan;

import dev.routebook.domain.route.Extras;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that the solver found wrong with the request. */
public record ValidationError(
        int code,
        String displayName,
        List<FieldReference> fields,
        String errorMessage,
        String offendingValues,
        Extras extras) {
    public ValidationError {
        fields = List.copyOf(fields);
    }

    public record FieldReference(
            String name,
            @Nullable Integer index,
            @Nullable String key,
            @Nullable FieldReference subField,
            Extras extras) {}
}
