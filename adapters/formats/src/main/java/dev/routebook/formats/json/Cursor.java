package dev.routebook.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Unreadable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stands on one value of a JSON text, and turns every fault into a refusal that names the place. */
final class Cursor implements AutoCloseable {
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .enable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final JsonText source;
    private final int start;
    private final String path;
    private final Quota quota;
    private final JsonParser parser;
    private int depth;

    /** Opens the text at a value that lies at {@code path}. */
    Cursor(JsonText source, int start, String path, Quota quota) {
        this.source = source;
        this.start = start;
        this.path = path;
        this.quota = quota;
        this.depth = (int) path.chars().filter(character -> character == '/').count();
        try {
            parser = PARSERS.createParser(
                    source.bytes().array(), start, source.bytes().end() - start);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        advance();
    }

    Quota quota() {
        return quota;
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    boolean isString() {
        return parser.hasToken(JsonToken.VALUE_STRING);
    }

    boolean isNumber() {
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT) || parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT);
    }

    boolean isTrue() {
        return parser.hasToken(JsonToken.VALUE_TRUE);
    }

    boolean isFalse() {
        return parser.hasToken(JsonToken.VALUE_FALSE);
    }

    boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    boolean isArray() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    void requireObject() {
        if (!isObject()) {
            throw expected("an object");
        }
    }

    Message open(Schema schema) {
        return new Message(this, schema);
    }

    /** Moves to the value of the object's next field and returns its name, or {@code null} at the object's end. */
    @Nullable
    String nextField() {
        try {
            String name = parser.nextFieldName();
            if (name == null) {
                depth--;
            } else {
                advance();
            }
            return name;
        } catch (IOException fault) {
            throw malformed(fault);
        }
    }

    /** Moves to the array's next element, if it has one. */
    boolean nextElement() {
        return advance() != JsonToken.END_ARRAY;
    }

    <T> List<T> list(Function<Cursor, T> element) {
        if (!isArray()) {
            throw expected("an array");
        }
        List<T> elements = new ArrayList<>();
        while (nextElement()) {
            quota.object();
            elements.add(element.apply(this));
        }
        return elements;
    }

    <T> List<T> list(Quota.Counted what, Function<Cursor, T> element) {
        return list(in -> {
            quota.count(what);
            return element.apply(in);
        });
    }

    Set<String> strings() {
        return new LinkedHashSet<>(list(Cursor::string));
    }

    /** A map's keys are data, and stay as they are. */
    <T> Map<String, T> map(Function<Cursor, T> value) {
        requireObject();
        Map<String, T> entries = new LinkedHashMap<>();
        for (String key = nextField(); key != null; key = nextField()) {
            quota.object();
            if (!isNull() && entries.put(wellFormed(key), value.apply(this)) != null) {
                throw refuse("The key " + Unreadable.quote(key) + " is given twice. Keep one.");
            }
        }
        return entries;
    }

    /** The scalar's text. */
    String text() {
        try {
            return parser.getText();
        } catch (IOException fault) {
            throw malformed(fault);
        }
    }

    /** The scalar's text without a copy, good until the cursor moves. */
    CharBuffer characters() {
        try {
            return CharBuffer.wrap(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
        } catch (IOException fault) {
            throw malformed(fault);
        }
    }

    String string() {
        if (!isString() && !isNumber()) {
            throw expected("text");
        }
        String text = wellFormed(text());
        quota.bytes(text.length());
        return text;
    }

    /** Half a surrogate pair has no UTF-8 form, and so couldn't be stored or found again. */
    String wellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))
                    && text.codePointAt(i++) < Character.MIN_SUPPLEMENTARY_CODE_POINT) {
                throw refuse("The text holds half of a \\u surrogate pair, which is no character.");
            }
        }
        return text;
    }

    /** Moves to the value's last token. */
    void skip() {
        if (isObject() || isArray()) {
            int outside = depth - 1;
            while (depth > outside) {
                advance();
            }
        }
    }

    /** The value as it came, less white space. */
    Opaque opaque() {
        int from = offset();
        skip();
        return since(from);
    }

    /** The text from that offset to the end of the current token, less white space. */
    Opaque since(int from) {
        try {
            parser.finishToken();
        } catch (IOException fault) {
            throw malformed(fault);
        }
        int to = start + (int) parser.currentLocation().getByteOffset();
        quota.object();
        quota.bytes(to - from);
        return new Opaque(Whitespace.strip(source.bytes().array(), from, to));
    }

    int offset() {
        return start + (int) parser.currentTokenLocation().getByteOffset();
    }

    String pointer() {
        return path + parser.getParsingContext().pathAsPointer();
    }

    /** Call on the last token of the text's only value. */
    void requireEnd() {
        if (advance() != null) {
            throw refuse("The document ends before this place, but the text goes on. Send one document at a time.");
        }
    }

    Unreadable expected(String what) {
        String found =
                isObject() ? "an object" : isArray() ? "an array" : isString() ? Unreadable.quote(text()) : text();
        return refuse("Expected " + what + ", but found " + found + ".");
    }

    Unreadable refuse(String cause) {
        return refuse(offset(), cause);
    }

    Unreadable refuse(int offset, String cause) {
        return Unreadable.at(source.origin().placeOf(offset, pointer()), cause);
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private @Nullable JsonToken advance() {
        try {
            JsonToken token = parser.nextToken();
            if (token != null && token.isStructStart() && ++depth > quota.nesting()) {
                throw refuse("The document is nested more than " + quota.nesting() + " levels deep.");
            }
            if (token != null && token.isStructEnd()) {
                depth--;
            }
            return token;
        } catch (IOException fault) {
            throw malformed(fault);
        }
    }

    /** Jackson takes the {@code tr} of a cut-off {@code true} for an unknown token. */
    private boolean endsInAWord(int offset) {
        Bytes text = source.bytes();
        return depth > 0 && offset >= text.end() && "}] \t\r\n".indexOf(text.array()[text.end() - 1]) < 0;
    }

    private Unreadable malformed(IOException fault) {
        int offset = start + (int) parser.currentLocation().getByteOffset();
        String cause = fault instanceof JsonProcessingException json ? json.getOriginalMessage() : "";
        if (fault instanceof JsonEOFException || cause.contains("end-of-input") || endsInAWord(offset)) {
            return refuse(
                    offset, "The file ends in the middle of the document. It was probably cut off; save it again.");
        }
        return refuse(
                offset,
                "This isn't valid JSON: " + cause.replaceAll("(?s): enable `.*| \\(for \\w+ starting at.*", "") + ".");
    }
}
