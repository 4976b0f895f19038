package dev.routebook.formats.json.schema;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;

/** Changes a user's JSON as a tree, and keeps their spelling of names and numbers. */
public final class Trees {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private Trees() {}

    public static ObjectNode object() {
        return JSON.createObjectNode();
    }

    public static ArrayNode array() {
        return JSON.createArrayNode();
    }

    public static ObjectNode parse(byte[] json) {
        return (ObjectNode) Uncheck.get(() -> JSON.readTree(json));
    }

    public static byte[] toBytes(JsonNode tree) {
        return Uncheck.get(() -> JSON.writeValueAsBytes(tree));
    }

    /** The name under which the object has that field, or else the name itself. */
    public static String spellingIn(JsonNode object, String name) {
        return object.has(name)
                ? name
                : object.properties().stream()
                        .map(Map.Entry::getKey)
                        .filter(key -> FieldNames.folded(key).equals(FieldNames.folded(name)))
                        .findFirst()
                        .orElse(name);
    }

    /** A missing node if it has no such field, in any spelling. */
    public static JsonNode field(JsonNode object, String name) {
        return object.path(spellingIn(object, name));
    }

    /** Gives the object the source's field, or takes its own away if the source has none. */
    public static void copy(String name, JsonNode source, ObjectNode object) {
        JsonNode value = source.get(name);
        if (value == null || !object.has(name)) {
            object.remove(spellingIn(object, name));
        }
        if (value != null) {
            object.set(name, value);
        }
    }
}
