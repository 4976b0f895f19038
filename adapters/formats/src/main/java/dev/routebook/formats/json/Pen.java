package dev.routebook.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Spans;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes fields as Google's JSON has them: what is absent, zero or empty is left out. */
final class Pen implements AutoCloseable {
    private static final JsonFactory GENERATORS = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();
    private static final Map<Field, SerializedString> NAMES = new EnumMap<>(Field.class);

    static {
        for (Field field : Field.values()) {
            NAMES.put(field, new SerializedString(field.jsonName()));
        }
    }

    @FunctionalInterface
    interface Writes<T> {
        void write(T value, Pen pen) throws IOException;
    }

    private final JsonGenerator json;
    private final boolean withExtras;

    Pen(OutputStream out, boolean withExtras) throws IOException {
        this.json = GENERATORS.createGenerator(out);
        this.withExtras = withExtras;
    }

    <T> void object(T value, Writes<T> fields) throws IOException {
        json.writeStartObject();
        fields.write(value, this);
        json.writeEndObject();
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
        json.writeStartArray();
        for (T value : values) {
            object(value, fields);
        }
        json.writeEndArray();
    }

    void text(Field field, String value) throws IOException {
        if (!value.isEmpty()) {
            statedText(field, value);
        }
    }

    void flag(Field field, boolean value) throws IOException {
        if (value) {
            name(field);
            json.writeBoolean(true);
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
            json.writeString(value);
        }
    }

    void time(Field field, @Nullable Instant value) throws IOException {
        statedText(field, value == null ? null : value.toString());
    }

    void duration(Field field, @Nullable Duration value) throws IOException {
        statedText(field, value == null ? null : Spans.format(value));
    }

    void loads(Field field, Loads loads) throws IOException {
        if (loads.isEmpty()) {
            return;
        }
        name(field);
        json.writeStartObject();
        for (int i = 0; i < loads.size(); i++) {
            json.writeObjectFieldStart(loads.typeAt(i));
            if (loads.amountAt(i) != 0) {
                statedText(Field.AMOUNT, Long.toString(loads.amountAt(i)));
            }
            extras(loads.extras().getOrDefault(loads.typeAt(i), Extras.NONE));
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    void costs(Field field, Costs costs) throws IOException {
        if (costs.isEmpty()) {
            return;
        }
        name(field);
        json.writeStartObject();
        for (Map.Entry<String, Double> cost : costs.byKey().entrySet()) {
            json.writeFieldName(cost.getKey());
            number(cost.getValue());
        }
        json.writeEndObject();
    }

    void extras(Extras extras) throws IOException {
        if (withExtras) {
            for (Extra extra : extras.fields()) {
                json.writeFieldName(extra.name());
                json.writeRawValue(extra.value().toString());
            }
        }
    }

    @Override
    public void close() throws IOException {
        json.close();
    }

    private void name(Field field) throws IOException {
        json.writeFieldName(NAMES.get(field));
    }

    private void number(double value) throws IOException {
        if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }
}
