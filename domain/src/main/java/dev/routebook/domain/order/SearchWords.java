package dev.routebook.domain.order;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Splits text into words: runs of letters and digits, without case or accents. Stored indexes depend on this. */
public final class SearchWords {
    /** Accents, and the vowel points of Hebrew and Arabic. Other scripts' marks are parts of their letters. */
    private static final Pattern ACCENTS =
            Pattern.compile("[\\u0300-\\u036f\\u0591-\\u05c7\\u064b-\\u065f\\ufe00-\\ufe0f&&\\p{Mn}]");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}]*");
    /** Letters whose accent Unicode doesn't take off. */
    private static final Map<String, String> PLAIN =
            Map.of("ø", "o", "ł", "l", "đ", "d", "ħ", "h", "æ", "ae", "œ", "oe", "ς", "σ", "ß", "ss");

    private SearchWords() {}

    public static Set<String> of(String text) {
        Set<String> words = new LinkedHashSet<>();
        forEach(text, words::add);
        return words;
    }

    static void forEach(String text, Consumer<String> action) {
        if (!isAscii(text)) {
            WORD.matcher(folded(text)).results().forEach(word -> action.accept(word.group()));
            return;
        }
        // Nearly every label is ASCII, and a plan has thousands.
        String lower = text.toLowerCase(Locale.ROOT);
        for (int start = 0, end = 0; end <= lower.length(); end++) {
            if (end == lower.length() || !Character.isLetterOrDigit(lower.charAt(end))) {
                if (end > start) {
                    action.accept(lower.substring(start, end));
                }
                start = end + 1;
            }
        }
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    private static String folded(String text) {
        // A symbol such as ™ would otherwise become letters, and join the word before it.
        String spaced = text.replaceAll("\\p{So}", " ");
        String bare = ACCENTS.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFKD))
                .replaceAll("");
        String folded = bare.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> letter : PLAIN.entrySet()) {
            folded = folded.replace(letter.getKey(), letter.getValue());
        }
        return folded;
    }
}
