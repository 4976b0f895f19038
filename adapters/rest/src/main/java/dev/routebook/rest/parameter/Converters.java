package dev.routebook.rest.parameter;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Fleet;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.model.search.Area;
import dev.routebook.application.model.search.Sort;
import dev.routebook.formats.input.Unreadable;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Gives each type of parameter its reader. */
@Provider
public final class Converters implements ParamConverterProvider {
    private static final Map<Class<?>, Function<Value, ?>> READERS = Map.ofEntries(
            Map.entry(String.class, Value::text),
            Map.entry(UUID.class, Value::id),
            Map.entry(ZoneId.class, Value::zone),
            Map.entry(Fleet.class, value -> new Fleet(value.text())),
            Map.entry(OffsetDateTime.class, Value::timeWithOffset),
            Map.entry(Instant.class, Value::time),
            Map.entry(DayOrTime.class, DayOrTime::of),
            Map.entry(Sort.class, Sorting::parse),
            Map.entry(Double.class, Value::number),
            Map.entry(Area.class, Value::area),
            Map.entry(FindingName.class, FindingName::of));

    private record Converter<T>(Function<String, ?> reader) implements ParamConverter<T> {
        @Override
        @SuppressWarnings("unchecked") // Each reader is filed under the type that it gives.
        public T fromString(String value) {
            return (T) reader.apply(value.equals(StrictParameters.EMPTY) ? "" : value);
        }

        @Override
        public String toString(T value) {
            return value.toString();
        }
    }

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type genericType, Annotation[] annotations) {
        for (Annotation annotation : annotations) {
            if (annotation instanceof IdOf id) {
                return new Converter<>(text ->
                        Value.parseId(text).orElseThrow(() -> Refusal.noSuch(id.value(), Unreadable.quote(text))));
            } else if (annotation instanceof HeaderParam) {
                return new Converter<>(text -> text);
            } else if (annotation instanceof QueryParam query) {
                Function<Value, ?> reader = reader(type, annotations);
                return new Converter<>(text -> reader.apply(new Value(query.value(), text)));
            }
        }
        return null;
    }

    private static Function<Value, ?> reader(Class<?> type, Annotation[] annotations) {
        if (type == boolean.class || type == Boolean.class) {
            return Value::flag;
        } else if (type == int.class || type == Integer.class) {
            return Value::count;
        } else if (!type.isEnum()) {
            return requireNonNull(READERS.get(type), type.getName());
        }
        // An enum is spelled as its schema lists it, which may be some of its constants only.
        Map<String, Object> constants = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Arrays.stream(type.getEnumConstants()).forEach(constant -> constants.put(constant.toString(), constant));
        Map<String, Object> offered = Arrays.stream(annotations)
                .flatMap(annotation ->
                        annotation instanceof Schema schema ? Arrays.stream(schema.enumeration()) : Stream.empty())
                .collect(Collectors.toMap(name -> name, constants::get));
        return value -> value.oneOf(offered.isEmpty() ? constants : offered);
    }
}
