package dev.routebook.domain.route;

import java.util.List;

/** One object's fields outside the model, in the order they came. */
public record Extras(List<Extra> fields) {
    public static final Extras NONE = new Extras(List.of());

    public Extras {
        fields = List.copyOf(fields);
    }

    public boolean isEmpty() {
        return fields.isEmpty();
    }

    public Extras withoutPerishable() {
        return isEmpty()
                ? this
                : new Extras(fields.stream()
                        .filter(field -> field.kind() != Extra.Kind.PERISHABLE)
                        .toList());
    }
}
