package dev.routebook.rest.body;

import dev.routebook.domain.edit.SuggestionQuery;
import dev.routebook.rest.admission.Bodies;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Gives the pages' own calls their question about an order, read within the same limits as the API's. */
@Provider
public final class QuestionReader implements MessageBodyReader<SuggestionQuery> {
    private final Bodies bodies;

    QuestionReader(Bodies bodies) {
        this.bodies = bodies;
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
        return type == SuggestionQuery.class;
    }

    @Override
    public SuggestionQuery readFrom(
            Class<SuggestionQuery> type,
            Type generic,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body) {
        return bodies.question(body);
    }
}
