package dev.routebook.formats.json.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Stands on one value of a JSON text, and reads it as what the model expects there. */
public final class Cursor extends Walker {
    private static final int MAX_SHARED_KEYS = 64;
    private static final int MAX_CHOICES = 1_000;

    private final ReadBudget budget;
    private final Notes notes;
    private final Set<String> warnings = new HashSet<>();
    /** A plan repeats a few load types and cost keys thousands of times. */
    private final NameTable<String> keys = new NameTable<>();

    private int sharedKeys;
    private @Nullable ZoneOffset timesOffset;

    private final List<String> unknownFields = new ArrayList<>();
    private List<String> lastUnknownFields = List.of();

    /** Opens the text at its only value, where no one hears of warnings. */
    public Cursor(JsonText source, ReadBudget budget) {
        this(source, source.bytes().start(), "", budget, new Notes(0));
    }

    /** Opens the text at a value that lies at {@code path}. */
    public Cursor(JsonText source, int start, String path, ReadBudget budget, Notes notes) {
        super(source, start, path, budget.nesting());
        this.budget = budget;
        this.notes = notes;
    }

    public ReadBudget budget() {
        return budget;
    }

    public boolean isNull() {
        return token == 'n';
    }

    public boolean isString() {
        return token == '"';
    }

    public boolean isNumber() {
        return token == '-' || (token >= '0' && token <= '9');
    }

    public boolean isTrue() {
        return token == 't';
    }

    public boolean isFalse() {
        return token == 'f';
    }

    public boolean isObject() {
        return token == '{';
    }

    public boolean isArray() {
        return token == '[';
    }

    /** Whether this is an object whose first field's name starts with that ASCII text. */
    public boolean isObjectStartingWith(String prefix) {
        return isObject()
                && new Bytes(bytes, nextByte(tokenEnd), end)
                        .first(prefix.length() + 1)
                        .toString(UTF_8)
                        .equals('"' + prefix);
    }

    public void requireObject() {
        if (!isObject()) {
            throw expected("an object");
        }
    }

    /** Moves to the value of the object's next field and returns its name, or {@code null} at the object's end. */
    public @Nullable String nextField() {
        return hasField() ? name() : null;
    }

    /** Moves to the map's next value that isn't {@code null}, and returns its key. Keys are data, and stay as they are. */
    public @Nullable String nextKey() {
        while (hasName()) {
            String shared = enterField(keys);
            budget.object();
            if (!isNull()) {
                return shared != null ? shared : newKey();
            }
        }
        return null;
    }

    public <T> Map<String, T> map(Function<Cursor, T> value) {
        requireObject();
        Map<String, T> entries = new LinkedHashMap<>();
        for (String key = nextKey(); key != null; key = nextKey()) {
            if (entries.put(key, value.apply(this)) != null) {
                throw keyGivenTwice(key);
            }
        }
        return entries;
    }

    public <T> List<T> list(ReadBudget.@Nullable Counted what, Function<Cursor, T> element) {
        if (!isArray()) {
            throw expected("an array");
        }
        List<T> elements = new ArrayList<>();
        while (nextElement()) {
            budget.object();
            if (what != null) {
                budget.count(what);
            }
            elements.add(element.apply(this));
        }
        return elements;
    }

    /** A list of which timing and searching try each element. What was stored must open, however long it is. */
    public <T> List<T> choices(Function<Cursor, T> element) {
        List<T> all = list(null, element);
        if (all.size() > MAX_CHOICES && !budget.isTrusted()) {
            throw new TooLarge(
                    "The list at " + pointer() + " has " + all.size() + " entries, and may have " + MAX_CHOICES + ".");
        }
        return all;
    }

    /** A row of a matrix, which may have millions of cells. */
    public double[] numbers(ToDoubleFunction<Cursor> cell) {
        if (!isArray()) {
            throw expected("an array");
        }
        DoubleStream.Builder numbers = DoubleStream.builder();
        while (nextElement()) {
            budget.number();
            numbers.add(cell.applyAsDouble(this));
        }
        return numbers.build().toArray();
    }

    /** The scalar's text. */
    public String text() {
        return toString();
    }

    public String string() {
        if (!isString() && !isNumber()) {
            throw expected("text");
        }
        budget.bytes(length());
        return hasEscapes ? wellFormed(text()) : text();
    }

    /** An escape can spell half a surrogate pair, which has no UTF-8 form and so couldn't be stored or found again. */
    public String wellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))
                    && text.codePointAt(i++) < Character.MIN_SUPPLEMENTARY_CODE_POINT) {
                throw refuse("The text holds half of a \\u surrogate pair, which is no character.");
            }
        }
        return text;
    }

    /** The value as it came, less white space. */
    public Opaque opaque() {
        int from = offset();
        skip();
        return since(from);
    }

    /** Passes over the value, and gives the offset just past it. */
    public int skipToEnd() {
        skip();
        return tokenEnd;
    }

    /** The text from that offset to the end of the current token, less white space. */
    public Opaque since(int from) {
        budget.object();
        budget.bytes(tokenEnd - from);
        return new Opaque(
                lastSpaceEnd > from
                        ? Whitespace.strip(bytes, from, tokenEnd)
                        : Arrays.copyOfRange(bytes, from, tokenEnd));
    }

    /**
     * Reads a value that some release passed over, and so may have stored in any shape. In a stored document, which
     * must open, one that can't be read gives {@code null}.
     */
    public <T> @Nullable T leniently(Function<Cursor, T> reader) {
        int outside = depthOutside();
        try {
            return reader.apply(this);
        } catch (Unreadable refusal) {
            if (!budget.isTrusted()) {
                throw refusal;
            }
            leave(outside);
            return null;
        }
    }

    /** Warns of this place, unless the same was said of an earlier one. */
    public void warn(Code code, String cause) {
        if (warnings.add(cause)) {
            notes.addFromReading(code, "At %s: %s", pointer(), cause);
        }
    }

    /** Notes that this is the value of a field which its message doesn't have. */
    public void noteUnknownField() {
        String pointer = pointer();
        // A shipment takes its few at once, but a fleet's pile up until the request ends.
        if (unknownFields.size() >= MAX_SHARED_KEYS) {
            budget.object();
            budget.bytes(pointer.length());
        }
        unknownFields.add(pointer);
    }

    /** That of the first time so far which isn't in UTC. */
    public @Nullable ZoneOffset timesOffset() {
        return timesOffset;
    }

    public void noteTimesOffset(ZoneOffset offset) {
        timesOffset = offset.equals(ZoneOffset.UTC) ? null : offset;
    }

    public int unknownFieldCount() {
        return unknownFields.size();
    }

    /**
     * Takes those noted since there were that many: a pointer for each name, from the object that has just ended.
     * Shipment after shipment has the same ones, and they share a list.
     */
    public List<String> takeUnknownFields(int since) {
        List<String> noted = unknownFields.subList(since, unknownFields.size());
        if (noted.isEmpty()) {
            return List.of();
        }
        int owner = pointer().length();
        Set<String> names = new HashSet<>();
        List<String> taken = noted.stream()
                .filter(pointer -> names.add(Pointer.lastName(pointer)))
                .map(pointer -> pointer.substring(owner))
                .toList();
        noted.clear();
        if (!taken.equals(lastUnknownFields)) {
            taken.forEach(pointer -> budget.object());
            lastUnknownFields = taken;
        }
        return lastUnknownFields;
    }

    public Unreadable expected(String what) {
        String found = isObject()
                ? "an object"
                : isArray() ? "an array" : isString() || length() > 40 ? Unreadable.quote(text()) : text();
        String hint = isArray() ? " If R's jsonlite wrote this file, write it again with auto_unbox = TRUE." : "";
        return refuse("Expected " + what + ", but found " + found + "." + hint);
    }

    public Unreadable keyGivenTwice(String key) {
        return refuse("The key " + Unreadable.quote(key) + " is given twice. Keep one.");
    }

    private String newKey() {
        String key = wellFormed(name());
        budget.bytes(key.length());
        if (sharedKeys++ < MAX_SHARED_KEYS) {
            keys.addFirst(Arrays.copyOfRange(bytes, nameStart, nameEnd), key);
        }
        return key;
    }
}
