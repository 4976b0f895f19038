package dev.routebook.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes fields as Google's JSON has them: what is absent, zero or empty is left out. */
final class Pen extends JsonOutput {
    private static final byte[] TRUE = "true".getBytes(UTF_8);

    @FunctionalInterface
    interface Writes<T> {
        void write(T value, Pen pen) throws IOException;
    }

    private final boolean withExtras;

    Pen(OutputStream out, boolean withExtras) {
        super(out);
        this.withExtras = withExtras;
    }

    <T> void object(T value, Writes<T> fields) throws IOException {
        begin('{');
        fields.write(value, this);
        end('}');
    }

    <T> void object(Field field, @Nullable T value, Writes<T> fields) throws IOException {
        if (value != null) {
            name(field);
            object(value, fields);
        }
    }

    <T> void list(Field field, List<T> values, Writes<T> fields) throws IOException {
        if (!values.isEmpty()) {
            listEvenIfEmpty(field, values, fields);
        }
    }

    <T> void listEvenIfEmpty(Field field, List<T> values, Writes<T> fields) throws IOException {
        name(field);
        begin('[');
        for (T value : values) {
            object(value, fields);
        }
        end(']');
    }

    void text(Field field, String value) throws IOException {
        if (!value.isEmpty()) {
            statedText(field, value);
        }
    }

    void flag(Field field, boolean value) throws IOException {
        if (value) {
            name(field);
            raw(TRUE);
        }
    }

    void number(Field field, double value) throws IOException {
        if (value != 0) {
            name(field);
            number(value);
        }
    }

    /** For a field whose zero says something. */
    void statedNumber(Field field, @Nullable Number value) throws IOException {
        if (value != null) {
            name(field);
            number(value.doubleValue());
        }
    }

    void statedText(Field field, @Nullable String value) throws IOException {
        if (value != null) {
            name(field);
            string(value);
        }
    }

    void time(Field field, @Nullable Instant value) throws IOException {
        if (value != null) {
            name(field);
            time(value);
        }
    }

    void duration(Field field, @Nullable Duration value) throws IOException {
        if (value != null) {
            name(field);
            duration(value);
        }
    }

    void loads(Field field, Loads loads) throws IOException {
        if (loads.isEmpty()) {
            return;
        }
        name(field);
        begin('{');
        for (int i = 0; i < loads.size(); i++) {
            name(loads.typeAt(i));
            begin('{');
            if (loads.amountAt(i) != 0) {
                name(Field.AMOUNT);
                amount(loads.amountAt(i));
            }
            if (!loads.extras().isEmpty()) {
                extras(loads.extras().getOrDefault(loads.typeAt(i), Extras.NONE));
            }
            end('}');
        }
        end('}');
    }

    void costs(Field field, Costs costs) throws IOException {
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

    void extras(Extras extras) throws IOException {
        if (withExtras && !extras.isEmpty()) {
            for (Extra extra : extras.fields()) {
                name(extra.name());
                raw(extra.value().bytes());
            }
        }
    }
}
