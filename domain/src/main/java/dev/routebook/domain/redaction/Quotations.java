package dev.routebook.domain.redaction;

import dev.routebook.domain.finding.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes texts out of findings, which quote them whole, or cut short with an ellipsis. */
record Quotations(List<String> texts, String standIn) {
    /** No finding cuts a text shorter than this. */
    private static final int ALWAYS_QUOTED = 60;

    Finding takenOutOf(Finding it) {
        return new Finding(
                it.code(),
                it.path(),
                takenOutOf(it.message(), false),
                value(it.expected()),
                value(it.actual()),
                it.missedBy(),
                it.subject(),
                it.amount());
    }

    private @Nullable String value(@Nullable String stated) {
        return stated == null ? null : takenOutOf(stated, true);
    }

    private String takenOutOf(String sentence, boolean isValue) {
        String rest = sentence;
        for (String text : texts) {
            // A label such as "7" is taken only from between quotes, or it would take the figures too.
            boolean mayStandBare = text.length() > 3 && text.codePoints().anyMatch(Character::isLetter);
            rest = isValue && mayStandBare && rest.equals(text) ? standIn : without(rest, text, mayStandBare);
        }
        return rest;
    }

    private String without(String sentence, String text, boolean mayStandBare) {
        String head = text.substring(0, Math.min(text.length(), ALWAYS_QUOTED));
        StringBuilder result = new StringBuilder(sentence);
        for (int from = result.indexOf(head); from >= 0; from = result.indexOf(head, from + 1)) {
            int to = from + head.length();
            while (to < result.length() && to - from < text.length() && result.charAt(to) == text.charAt(to - from)) {
                to++;
            }
            char before = from == 0 ? ' ' : result.charAt(from - 1);
            char after = to == result.length() ? ' ' : result.charAt(to);
            boolean isQuoted = (before == '"' && after == '"')
                    || (mayStandBare && !Character.isLetterOrDigit(before) && !Character.isLetterOrDigit(after));
            if (to - from == text.length() ? isQuoted : after == '…') {
                result.replace(from, to, standIn);
                from += standIn.length() - 1;
            }
        }
        return result.toString();
    }
}
