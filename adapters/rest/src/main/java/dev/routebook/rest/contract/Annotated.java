package dev.routebook.rest.contract;

import java.lang.annotation.Annotation;
import java.util.stream.Stream;
import org.jboss.jandex.IndexView;

/** Finds, while the service is built, the classes that use an annotation. */
final class Annotated {
    private Annotated() {}

    static Stream<Class<?>> classes(IndexView index, Class<? extends Annotation> annotation) {
        return index.getKnownClasses().stream()
                .filter(type -> type.name().toString().startsWith("dev.routebook.") && type.hasAnnotation(annotation))
                .map(type -> load(type.name().toString()));
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Annotated.class.getClassLoader());
        } catch (ClassNotFoundException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
