package dev.routebook.rest.body;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Place;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.rest.admission.Bodies;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;

/** Reads a body within the limits, in any encoding that an upload may have, and says where it is wrong. */
@Provider
public final class JsonBodyReader implements MessageBodyReader<JsonBody> {
    private static final String OBJECT = "The body must be one JSON object.";
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .withCoercionConfigDefaults(any -> any.setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail))
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> Stream.of(CoercionInputShape.Integer, CoercionInputShape.Float, CoercionInputShape.Boolean)
                            .forEach(shape -> text.setCoercion(shape, CoercionAction.Fail)))
            .build();

    private final Bodies bodies;

    JsonBodyReader(Bodies bodies) {
        this.bodies = bodies;
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
        return JsonBody.class.isAssignableFrom(type);
    }

    @Override
    public JsonBody readFrom(
            Class<JsonBody> type,
            Type generic,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        Bytes text = bodies.text(body);
        if (text.length() == 0
                && Arrays.stream(annotations).anyMatch(it -> it instanceof RequestBody stated && !stated.required())) {
            return STRICT.readValue("{}", type);
        }
        try {
            return Optional.ofNullable(STRICT.readValue(text.array(), text.start(), text.length(), type))
                    .orElseThrow(() -> new Unreadable(OBJECT));
        } catch (JsonProcessingException wrong) {
            JsonLocation at = requireNonNullElse(wrong.getLocation(), JsonLocation.NA);
            throw Unreadable.at(
                    Place.of(text, text.start() + (int) Math.max(0, at.getByteOffset()), field(wrong)), cause(wrong));
        }
    }

    private static String field(JsonProcessingException wrong) {
        return wrong instanceof JsonMappingException inside
                ? inside.getPath().stream()
                        .map(step ->
                                step.getFieldName() == null ? "/" + step.getIndex() : Pointer.key(step.getFieldName()))
                        .collect(Collectors.joining())
                : "";
    }

    private static String cause(JsonProcessingException wrong) {
        if (wrong instanceof UnrecognizedPropertyException unknown) {
            return Unreadable.quote(unknown.getPropertyName()) + " isn't a field of this body. It takes "
                    + unknown.getKnownPropertyIds().stream()
                            .map(Object::toString)
                            .sorted()
                            .collect(Collectors.joining(", "))
                    + ".";
        }
        if (wrong instanceof MismatchedInputException mismatch) {
            return mismatch.getPath().isEmpty() ? OBJECT : "This must be " + expected(mismatch.getTargetType()) + ".";
        }
        return "This isn't valid JSON, gives a field twice, or has a number that is too large.";
    }

    private static String expected(@Nullable Class<?> type) {
        if (type != null && type.isEnum()) {
            return "one of "
                    + Arrays.stream(type.getEnumConstants())
                            .map(Object::toString)
                            .collect(Collectors.joining(", "));
        }
        if (type != null && Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return type == Double.class
                ? "a number"
                : type == Integer.class ? "a whole number" : type == UUID.class ? "an id, which is a UUID" : "a string";
    }
}
