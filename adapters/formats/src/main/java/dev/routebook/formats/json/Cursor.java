package dev.routebook.formats.json;

import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.input.Unreadable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stands on one value of a JSON text, and reads it as what the model expects there. */
final class Cursor extends Walker {
    private static final int MAX_SHARED_KEYS = 64;

    private final Quota quota;
    /** A plan repeats a few load types and cost keys thousands of times. */
    private final Spellings<String> keys = new Spellings<>();

    private int sharedKeys;

    /** Opens the text at a value that lies at {@code path}. */
    Cursor(JsonText source, int start, String path, Quota quota) {
        super(source, start, path, quota.nesting());
        this.quota = quota;
    }

    Quota quota() {
        return quota;
    }

    boolean isNull() {
        return token == 'n';
    }

    boolean isString() {
        return token == '"';
    }

    boolean isNumber() {
        return token == '-' || (token >= '0' && token <= '9');
    }

    boolean isTrue() {
        return token == 't';
    }

    boolean isFalse() {
        return token == 'f';
    }

    boolean isObject() {
        return token == '{';
    }

    boolean isArray() {
        return token == '[';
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
        return hasField() ? name() : null;
    }

    /** Moves to the map's next value that isn't {@code null}, and returns its key. Keys are data, and stay as they are. */
    @Nullable
    String nextKey() {
        while (hasName()) {
            String shared = enterField(keys);
            quota.object();
            if (!isNull()) {
                return shared != null ? shared : newKey();
            }
        }
        return null;
    }

    <T> Map<String, T> map(Function<Cursor, T> value) {
        requireObject();
        Map<String, T> entries = new LinkedHashMap<>();
        for (String key = nextKey(); key != null; key = nextKey()) {
            if (entries.put(key, value.apply(this)) != null) {
                throw keyGivenTwice(key);
            }
        }
        return entries;
    }

    <T> List<T> list(Function<Cursor, T> element) {
        return list(null, element);
    }

    <T> List<T> list(Quota.@Nullable Counted what, Function<Cursor, T> element) {
        if (!isArray()) {
            throw expected("an array");
        }
        List<T> elements = new ArrayList<>();
        while (nextElement()) {
            quota.object();
            if (what != null) {
                quota.count(what);
            }
            elements.add(element.apply(this));
        }
        return elements;
    }

    Set<String> strings() {
        return new LinkedHashSet<>(list(Cursor::string));
    }

    /** The scalar's text. */
    String text() {
        return toString();
    }

    String string() {
        if (!isString() && !isNumber()) {
            throw expected("text");
        }
        quota.bytes(length());
        return hasEscapes ? wellFormed(text()) : text();
    }

    /** An escape can spell half a surrogate pair, which has no UTF-8 form and so couldn't be stored or found again. */
    String wellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))
                    && text.codePointAt(i++) < Character.MIN_SUPPLEMENTARY_CODE_POINT) {
                throw refuse("The text holds half of a \\u surrogate pair, which is no character.");
            }
        }
        return text;
    }

    /** The value as it came, less white space. */
    Opaque opaque() {
        int from = offset();
        skip();
        return since(from);
    }

    /** The text from that offset to the end of the current token, less white space. */
    Opaque since(int from) {
        quota.object();
        quota.bytes(tokenEnd - from);
        return new Opaque(
                lastSpaceEnd > from
                        ? Whitespace.strip(bytes, from, tokenEnd)
                        : Arrays.copyOfRange(bytes, from, tokenEnd));
    }

    Unreadable expected(String what) {
        String found = isObject()
                ? "an object"
                : isArray() ? "an array" : isString() || length() > 40 ? Unreadable.quote(text()) : text();
        return refuse("Expected " + what + ", but found " + found + ".");
    }

    Unreadable keyGivenTwice(String key) {
        return refuse("The key " + Unreadable.quote(key) + " is given twice. Keep one.");
    }

    private String newKey() {
        String key = wellFormed(name());
        quota.bytes(key.length());
        if (sharedKeys++ < MAX_SHARED_KEYS) {
            keys.addFirst(Arrays.copyOfRange(bytes, nameStart, nameEnd), key);
        }
        return key;
    }
}
