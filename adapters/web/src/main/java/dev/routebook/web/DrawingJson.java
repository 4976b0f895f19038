package dev.routebook.web;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.routebook.domain.geo.LatLng;
import jakarta.ws.rs.core.StreamingOutput;

/** Not the API's mapper: times and durations are milliseconds here, and places are pairs. */
final class DrawingJson {
    private static final ObjectMapper JSON = mapper();

    private DrawingJson() {}

    static StreamingOutput of(Object drawing) {
        return out -> JSON.writeValue(out, drawing);
    }

    static ObjectMapper mapper() {
        ObjectMapper json = new ObjectMapper()
                .registerModules(new Jdk8Module(), new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS)
                .setDefaultPropertyInclusion(JsonInclude.Include.NON_ABSENT);
        json.configOverride(LatLng.class).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY));
        // JavaScript's numbers can't hold every amount.
        json.configOverride(Long.class).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.STRING));
        return json;
    }
}
