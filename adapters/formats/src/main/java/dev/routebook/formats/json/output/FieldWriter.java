package dev.routebook.formats.json.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Opaque;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes fields as Google's JSON has them: what is absent, zero or empty is left out. */
public final class FieldWriter extends JsonOutput {
    private static final byte[] TRUE = "true".getBytes(UTF_8);

    @FunctionalInterface
    public interface Writes<T> {
        void write(T value, FieldWriter out) throws IOException;
    }

    /** What is written. Each takes in those before it. */
    public enum Scope {
        MODEL,
        EXTRAS,
        MARKS
    }

    private final boolean withExtras;
    private final boolean withMarks;

    public FieldWriter(OutputStream out, Scope scope) {
        super(out);
        this.withExtras = scope != Scope.MODEL;
        this.withMarks = scope == Scope.MARKS;
    }

    boolean writesExtras() {
        return withExtras;
    }

    boolean writesMarks() {
        return withMarks;
    }

    public <T> void object(T value, Writes<T> fields) throws IOException {
        begin('{');
        fields.write(value, this);
        end('}');
    }

    <T> void object(WrittenField field, @Nullable T value, Writes<T> fields) throws IOException {
        if (value != null) {
            name(field);
            object(value, fields);
        }
    }

    <T> void list(WrittenField field, List<T> values, Writes<T> fields) throws IOException {
        if (!values.isEmpty()) {
            listEvenIfEmpty(field, values, fields);
        }
    }

    <T> void listEvenIfEmpty(WrittenField field, List<T> values, Writes<T> fields) throws IOException {
        name(field);
        begin('[');
        for (T value : values) {
            object(value, fields);
        }
        end(']');
    }

    void text(WrittenField field, String value) throws IOException {
        if (!value.isEmpty()) {
            statedText(field, value);
        }
    }

    void flag(WrittenField field, boolean value) throws IOException {
        if (value) {
            name(field);
            raw(TRUE);
        }
    }

    void number(WrittenField field, double value) throws IOException {
        if (value != 0) {
            name(field);
            number(value);
        }
    }

    /** For a field whose zero says something. */
    void statedNumber(WrittenField field, @Nullable Number value) throws IOException {
        if (value != null) {
            name(field);
            number(value.doubleValue());
        }
    }

    void statedText(WrittenField field, @Nullable String value) throws IOException {
        if (value != null) {
            name(field);
            string(value);
        }
    }

    void time(WrittenField field, @Nullable Instant value) throws IOException {
        if (value != null) {
            name(field);
            time(value);
        }
    }

    void duration(WrittenField field, @Nullable Duration value) throws IOException {
        if (value != null) {
            name(field);
            duration(value);
        }
    }

    void loads(WrittenField field, Loads loads) throws IOException {
        if (loads.isEmpty()) {
            return;
        }
        name(field);
        begin('{');
        for (int i = 0; i < loads.size(); i++) {
            name(loads.typeAt(i));
            begin('{');
            if (loads.amountAt(i) != 0) {
                name(WrittenField.AMOUNT);
                amount(loads.amountAt(i));
            }
            if (!loads.extras().isEmpty()) {
                extras(loads.extras().getOrDefault(loads.typeAt(i), Extras.NONE));
            }
            end('}');
        }
        end('}');
    }

    void costs(WrittenField field, Costs costs) throws IOException {
        if (costs.isEmpty()) {
            return;
        }
        name(field);
        begin('{');
        for (Map.Entry<String, Double> cost : costs.byKey().entrySet()) {
            name(cost.getKey());
            number(cost.getValue());
        }
        end('}');
    }

    /** @param needed the extra that is written even where the others aren't, as the solver reads it back */
    void extras(Extras extras, String needed) throws IOException {
        if (withExtras) {
            extras(extras);
            return;
        }
        Opaque value = extras.get(needed);
        if (value != null) {
            name(needed);
            raw(value.bytes());
        }
    }

    void extras(Extras extras) throws IOException {
        if (withExtras && !extras.isEmpty()) {
            for (Extra extra : extras.fields()) {
                name(extra.name());
                raw(extra.value().bytes());
            }
        }
    }
}
