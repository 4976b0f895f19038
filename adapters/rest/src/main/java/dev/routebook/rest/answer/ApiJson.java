package dev.routebook.rest.answer;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.routebook.domain.route.Costs;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Spans;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;

/** Spells values as Google's API does. */
@Singleton
final class ApiJson implements ObjectMapperCustomizer {
    @FunctionalInterface
    private interface ValueWriter<T> {
        void write(T value, JsonGenerator json) throws IOException;
    }

    @Override
    public void customize(ObjectMapper mapper) {
        mapper.setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);
        mapper.registerModule(new SimpleModule("routebook")
                .addSerializer(Duration.class, as((duration, json) -> json.writeString(Spans.format(duration))))
                .addSerializer(Loads.class, as(ApiJson::writeLoads))
                .addSerializer(Costs.class, as((costs, json) -> json.writeObject(costs.byKey())))
                .addSerializer(RawJson.class, as(RawJson::writeTo))
                .addSerializer(Double.class, as(ApiJson::writeNumber))
                .addSerializer(double.class, as(ApiJson::writeNumber)));
    }

    /** Last, to replace the spelling of durations that Quarkus registers. */
    @Override
    public int priority() {
        return MINIMUM_PRIORITY;
    }

    private static void writeLoads(Loads loads, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < loads.size(); i++) {
            json.writeObjectFieldStart(loads.typeAt(i));
            json.writeStringField("amount", Long.toString(loads.amountAt(i)));
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** 6508 and not 6508.0, nor 1.2E7. */
    private static void writeNumber(Double number, JsonGenerator json) throws IOException {
        if (Math.abs(number) < 1e15 && number == Math.rint(number)) {
            json.writeNumber(number.longValue());
        } else {
            json.writeNumber(number);
        }
    }

    private static <T> JsonSerializer<T> as(ValueWriter<T> writer) {
        return new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                writer.write(value, json);
            }
        };
    }
}
