package dev.routebook.domain.details;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a person has typed to find an order by its {@link OrderText}.
 *
 * @param digits empty unless it may be a phone
 */
public record Typed(Set<String> words, String digits) {
    public static final Typed NOTHING = new Typed(Set.of(), "");

    private static final Pattern PHONE = Pattern.compile("[\\p{Nd}\\p{Z}\\p{Pd}\\p{Cf}+()./]+");
    private static final Pattern UNSPACED = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}\\p{IsTibetan}]");

    /** So many digits are a number as it is dialled, whose first zeros a country's code replaces. */
    private static final int DIALLED = 8;

    public static Typed of(String text, Set<String> words) {
        return new Typed(words, PHONE.matcher(text).matches() ? OrderText.digitsOf(text) : "");
    }

    public static boolean isEnoughForPart(String text) {
        String bare = text.strip();
        return bare.codePointCount(0, bare.length()) >= (UNSPACED.matcher(bare).find() ? 2 : 3);
    }

    /** An order matches if it has all of one of these sets as words. */
    public List<Set<String>> wholes() {
        return digits.isEmpty() ? List.of(words) : List.of(words, Set.of(OrderText.PHONE + digits));
    }

    /** One that matches in part has all of one of these sets somewhere in its text. */
    public List<Set<String>> parts() {
        return digits.isEmpty() || words.equals(Set.of(dialled())) ? List.of(words) : List.of(words, Set.of(dialled()));
    }

    public boolean isWholeIn(String text) {
        String spaced = " " + text + " ";
        return wholes().stream().anyMatch(all -> all.stream().allMatch(word -> spaced.contains(" " + word + " ")));
    }

    public boolean isPartOf(String text) {
        return words.stream().allMatch(text::contains)
                || (!digits.isEmpty()
                        && text.contains(dialled())
                        && Stream.of(text.split(" ", -1))
                                .anyMatch(word -> word.startsWith(OrderText.PHONE) && word.contains(dialled())));
    }

    private String dialled() {
        return digits.length() < DIALLED ? digits : digits.replaceFirst("^0{1,2}", "");
    }
}
