package dev.routebook.domain.details;

import dev.routebook.domain.report.Proof;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What people know of an order beside its plan. What isn't known is empty.
 *
 * @param contact of its delivery, or of its only stop
 * @param pickup of its pickup, if it has both
 * @param hasGoods {@code null} to leave that to the rule
 */
public record Details(
        String reference,
        Contact contact,
        Contact pickup,
        List<String> barcodes,
        List<Requirement> requires,
        @Nullable Boolean hasGoods,
        Map<String, String> attributes) {
    public static final Details NONE =
            new Details("", Contact.NONE, Contact.NONE, List.of(), List.of(), null, Map.of());

    /** In characters: a reference, a name, a phone, an email, a barcode or an attribute's name. */
    public static final int LONGEST_LINE = 256;

    /** An address, instructions or an attribute's value. */
    public static final int LONGEST_TEXT = 1_000;

    public static final int MOST_BARCODES = 100;
    public static final int MOST_ATTRIBUTES = 100;

    public Details {
        barcodes = barcodes.stream().distinct().toList();
        requires = requires.stream().distinct().sorted().toList();
    }

    public Details orReferenced(String fallback) {
        return reference.isEmpty()
                ? new Details(fallback, contact, pickup, barcodes, requires, hasGoods, attributes)
                : this;
    }

    /** A fetch is nobody's door, and so has no contact. */
    public Contact contactAt(boolean isLastStop, boolean isFetch) {
        return isFetch ? Contact.NONE : isLastStop ? contact : pickup;
    }

    /**
     * What it requires and a successful call lacks.
     *
     * @param pictures those that were taken there
     */
    public List<Requirement> missingFrom(Proof proof, Set<Requirement> pictures) {
        return requires.stream()
                .filter(required -> switch (required) {
                    case PHOTO, SIGNATURE -> !pictures.contains(required);
                    case NAME -> proof.recipient().isBlank();
                    case BARCODES ->
                        proof.barcodes().isEmpty() || !proof.barcodes().containsAll(barcodes);
                })
                .toList();
    }
}
