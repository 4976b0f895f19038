package dev.routebook.domain.details;

import dev.routebook.domain.order.SearchWords;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a search reads of an order: its {@link SearchWords}, with a space between them. A phone is one word, of a mark
 * and its digits. Stored indexes depend on this.
 */
public final class OrderText {
    static final String PHONE = "#";

    /** People look for O'Brien as obrien too. */
    private static final Pattern APOSTROPHE = Pattern.compile("['’ʼ`´]");

    private OrderText() {}

    public static String of(Details details) {
        Set<String> words = new LinkedHashSet<>(SearchWords.of(details.reference()));
        for (Contact contact : List.of(details.contact(), details.pickup())) {
            for (String text : List.of(contact.name(), contact.address())) {
                words.addAll(SearchWords.of(text));
                String joined = APOSTROPHE.matcher(text).replaceAll("");
                if (!joined.equals(text)) {
                    words.addAll(SearchWords.of(joined));
                }
            }
            String digits = digitsOf(contact.phone());
            if (!digits.isEmpty()) {
                words.add(PHONE + digits);
            }
        }
        details.barcodes().forEach(barcode -> words.addAll(SearchWords.of(barcode)));
        return String.join(" ", words);
    }

    /** By shipment index, every label of those of the plan's orders that are wanted, whichever vehicle has them. */
    public static Map<Integer, String> ofLabels(Plan plan, @Nullable Request request, IntPredicate isWanted) {
        Map<Integer, Set<String>> labels = new HashMap<>();
        IntFunction<Set<String>> of = index -> labels.computeIfAbsent(index, first -> new LinkedHashSet<>());
        for (Route route : plan.routes()) {
            for (Visit visit : route.visits()) {
                if (isWanted.test(visit.shipmentIndex())) {
                    Collections.addAll(of.apply(visit.shipmentIndex()), visit.shipmentLabel(), visit.visitLabel());
                }
            }
        }
        plan.skippedShipments().stream()
                .filter(order -> isWanted.test(order.index()))
                .forEach(order -> of.apply(order.index()).add(order.label()));
        for (int index = 0; request != null && index < request.shipments().size(); index++) {
            if (isWanted.test(index)) {
                Set<String> its = of.apply(index);
                Shipment shipment = request.shipments().get(index);
                its.add(shipment.name());
                shipment.stops().filter(stop -> !stop.isFetch()).forEach(stop -> its.add(stop.label()));
            }
        }
        Map<Integer, String> texts = new HashMap<>();
        labels.forEach((index, its) -> texts.put(index, String.join(" ", SearchWords.of(String.join(" ", its)))));
        return texts;
    }

    static String digitsOf(String text) {
        StringBuilder digits = new StringBuilder();
        text.codePoints().filter(Character::isDigit).forEach(digit -> digits.append(Character.digit(digit, 10)));
        return digits.toString();
    }
}
