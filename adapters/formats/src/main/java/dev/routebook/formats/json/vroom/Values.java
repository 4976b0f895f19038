package dev.routebook.formats.json.vroom;

import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.LoadsBuilder;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.OptionalField;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The kinds of value that VROOM's input and output share. */
final class Values {
    /** Far past the year 9999, and small enough to add up. */
    private static final long MAX_SECONDS = 1L << 40;

    /** Ids are unsigned, so the upper half of them is beyond a {@code long}. */
    private static final Pattern LONG_ID = Pattern.compile("[1-9]\\d{18,19}");

    private Values() {}

    static String id(Cursor in) {
        return !in.isObject() && LONG_ID.matcher(in).matches() ? in.text() : Long.toString(count(in));
    }

    static Set<String> ids(Cursor in) {
        return new LinkedHashSet<>(listOf(in, Values::id));
    }

    static long count(Cursor in) {
        long value = Scalars.int64(in);
        if (value < 0) {
            throw in.expected("a number that isn't negative");
        }
        return value;
    }

    static long seconds(Cursor in) {
        long value = count(in);
        if (value > MAX_SECONDS) {
            throw in.refuse(value + " is too large for a time in seconds. Is it in milliseconds?");
        }
        return value;
    }

    static Window window(Cursor in) {
        List<Long> bounds = in.list(null, Values::seconds);
        if (bounds.size() != 2 || bounds.get(0) > bounds.get(1)) {
            throw in.refuse("A time window is [start, end], and doesn't end before it starts.");
        }
        return new Window(bounds.get(0), bounds.get(1));
    }

    static Loads amounts(Cursor in) {
        List<Long> amounts = listOf(in, Scalars::int64);
        LoadsBuilder loads = new LoadsBuilder();
        for (int i = 0; i < amounts.size(); i++) {
            loads.add(AmountNames.of(i), amounts.get(i), Extras.NONE);
        }
        return loads.build();
    }

    /** Declares a place's two fields, such as {@code start} and {@code start_index}. */
    static Function<Message, Spot> spot(Schema owner, String name) {
        var position = owner.optional(name, Values::position);
        var index = owner.optional(name + "Index", Values::index);
        return read -> new Spot(read.get(position), read.get(index));
    }

    static <T> T required(Message read, OptionalField<T> field, String name) {
        T value = read.get(field);
        if (value == null) {
            throw read.refuse("This has no \"" + name + "\", which VROOM's format requires.");
        }
        return value;
    }

    /** R's jsonlite, told to unbox, writes a list of one as that one. */
    private static <T> List<T> listOf(Cursor in, Function<Cursor, T> element) {
        return in.isNumber() ? List.of(element.apply(in)) : in.list(null, element);
    }

    private static int index(Cursor in) {
        int index = Scalars.int32(in);
        if (index < 0) {
            throw in.expected("an index that isn't negative");
        }
        return index;
    }

    private static LatLng position(Cursor in) {
        List<Double> pair = in.list(null, Scalars::real);
        if (pair.size() < 2 || Math.abs(pair.get(0)) > 180 || Math.abs(pair.get(1)) > 90) {
            throw in.refuse("A location is [longitude, latitude], in degrees.");
        }
        return new LatLng(pair.get(1), pair.get(0));
    }
}
