package dev.routebook.formats.archive;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Unreadable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.io.BufferedLineReaderInputStream;
import org.apache.james.mime4j.io.MimeBoundaryInputStream;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.NameValuePair;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;

/** The parts of a form, as Mime4J finds them. They are slices of the body, since copies would double its memory. */
final class FormParts extends BufferedLineReaderInputStream {
    private static final int BUFFER_BYTES = 8 << 10;

    private final Bytes body;
    private final String boundary;
    private boolean hasNext = true;

    /** @param body from the first part on */
    FormParts(Bytes body, String boundary) {
        super(body.stream(), BUFFER_BYTES);
        this.body = body;
        this.boundary = boundary;
    }

    /** The parameters of a part's headers, such as {@code filename}, by their names in lower case. */
    static Map<String, String> parameters(Bytes headers) {
        Map<String, String> parameters = new HashMap<>();
        MimeTokenStream tokens = new MimeTokenStream(MimeConfig.PERMISSIVE);
        tokens.parse(headers.stream());
        try {
            while (tokens.next() != EntityState.T_END_HEADER) {
                if (tokens.getState() == EntityState.T_FIELD && tokens.getField() instanceof RawField header) {
                    for (NameValuePair parameter :
                            RawFieldParser.DEFAULT.parseRawBody(header).getParams()) {
                        parameters.putIfAbsent(
                                parameter.getName().toLowerCase(Locale.ROOT),
                                requireNonNullElse(parameter.getValue(), ""));
                    }
                }
            }
        } catch (IOException | MimeException broken) {
            throw new Unreadable("A part of the multipart body has headers that can't be read.");
        }
        return parameters;
    }

    boolean hasNext() {
        return hasNext;
    }

    /** The next part, with its headers. */
    Bytes next() {
        try {
            Bytes rest = body.skip(body.length() - in.available() - length());
            MimeBoundaryInputStream part = new MimeBoundaryInputStream(this, boundary, true);
            long length = part.transferTo(OutputStream.nullOutputStream());
            hasNext = !part.isLastPart();
            return rest.first((int) length);
        } catch (IOException cutOff) {
            throw new Unreadable(
                    "The multipart body ends before its closing boundary. It was probably cut off; send it again.");
        }
    }
}
