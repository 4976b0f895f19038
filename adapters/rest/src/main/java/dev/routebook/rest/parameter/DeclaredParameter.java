package dev.routebook.rest.parameter;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A query parameter or header of a resource method, or of a record that it takes as a {@link BeanParam}. */
public record DeclaredParameter(String name, boolean isHeader, boolean isRepeatable) {
    /** In the order of their declarations. */
    public static List<DeclaredParameter> of(Method method) {
        return Arrays.stream(method.getParameters())
                .flatMap(parameter -> of(parameter, parameter.getType()))
                .toList();
    }

    private static Stream<DeclaredParameter> of(AnnotatedElement element, Class<?> type) {
        if (element.isAnnotationPresent(BeanParam.class)) {
            return Arrays.stream(type.getRecordComponents()).flatMap(part -> of(part.getAccessor(), part.getType()));
        }
        HeaderParam header = element.getAnnotation(HeaderParam.class);
        return header != null
                ? Stream.of(new DeclaredParameter(header.value(), true, false))
                : Stream.ofNullable(element.getAnnotation(QueryParam.class))
                        .map(query -> new DeclaredParameter(query.value(), false, type == List.class));
    }
}
