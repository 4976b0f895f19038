package dev.routebook.domain.route;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One object's fields outside the model, in the order they came. */
public record Extras(List<Extra> fields) {
    public static final Extras NONE = new Extras(List.of());

    public Extras {
        fields = List.copyOf(fields);
    }

    public boolean isEmpty() {
        return fields.isEmpty();
    }

    public @Nullable Opaque get(String name) {
        for (Extra field : fields) {
            if (field.name().equals(name)) {
                return field.value();
            }
        }
        return null;
    }

    /** With another value for that field, in the same place. */
    public Extras replacing(String name, Opaque value) {
        return new Extras(fields.stream()
                .map(field -> field.name().equals(name) ? new Extra(name, field.kind(), value) : field)
                .toList());
    }

    public Extras without(String name) {
        return new Extras(
                fields.stream().filter(field -> !field.name().equals(name)).toList());
    }

    public Extras withoutPerishable() {
        return isEmpty()
                ? this
                : new Extras(fields.stream()
                        .filter(field -> field.kind() != Extra.Kind.PERISHABLE)
                        .toList());
    }
}
