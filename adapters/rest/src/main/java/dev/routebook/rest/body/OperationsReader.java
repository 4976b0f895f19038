package dev.routebook.rest.body;

import dev.routebook.domain.edit.Operations;
import dev.routebook.rest.admission.Bodies;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Gives the pages' own calls their operations, read within the same limits as the API's. */
@Provider
public final class OperationsReader implements MessageBodyReader<Operations> {
    private final Bodies bodies;

    OperationsReader(Bodies bodies) {
        this.bodies = bodies;
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
        return type == Operations.class;
    }

    @Override
    public Operations readFrom(
            Class<Operations> type,
            Type generic,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body) {
        return bodies.operations(bodies.text(body));
    }
}
