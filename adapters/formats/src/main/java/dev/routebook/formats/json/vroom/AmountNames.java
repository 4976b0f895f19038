package dev.routebook.formats.json.vroom;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** VROOM's amounts have no names, so each is named by its place. */
public final class AmountNames {
    private static final Pattern NAME = Pattern.compile("amount_(0|[1-9]\\d{0,2})");

    private AmountNames() {}

    static String of(int place) {
        return "amount_" + place;
    }

    /** These types as an amount lists them: each of VROOM's in its place, and then any others. */
    public static List<String> inOrder(Set<String> types) {
        int places = types.stream()
                .map(NAME::matcher)
                .filter(Matcher::matches)
                .mapToInt(name -> Integer.parseInt(name.group(1)) + 1)
                .max()
                .orElse(0);
        return Stream.concat(
                        IntStream.range(0, places).mapToObj(AmountNames::of),
                        types.stream().sorted())
                .distinct()
                .toList();
    }
}
