package dev.routebook.domain.cost;

import dev.routebook.domain.request.TransitionAttributes;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Prices a transition by its own tags, however many attributes the request has.
 *
 * <p>"Any place without tag T" is "any place" minus "a place with tag T". So each attribute becomes up to four signed
 * terms, and terms are summed beforehand for each pair of tags. Sums are exact, since large prices must cancel to
 * nothing.
 */
final class TransitionPrices {
    /** Stands for "any place". The request may not use the empty tag. */
    private static final String ANY = "";

    private record Term(String tag, int sign) {}

    private final Map<String, Map<String, DistancePrice>> bySourceAndDestination = new HashMap<>();

    TransitionPrices(List<TransitionAttributes> attributes) {
        for (TransitionAttributes attribute : attributes) {
            for (Term source : terms(attribute.source())) {
                for (Term destination : terms(attribute.destination())) {
                    bySourceAndDestination
                            .computeIfAbsent(source.tag(), unused -> new HashMap<>())
                            .computeIfAbsent(destination.tag(), unused -> new DistancePrice())
                            .add(attribute, source.sign() * destination.sign());
                }
            }
        }
        bySourceAndDestination.values().forEach(prices -> prices.values().forEach(DistancePrice::seal));
    }

    double of(Set<String> sourceTags, Set<String> destinationTags, double meters) {
        if (bySourceAndDestination.isEmpty()) {
            return 0;
        }
        BigDecimal kilometers = BigDecimal.valueOf(meters).movePointLeft(3);
        Set<String> destinations = withAny(destinationTags);
        BigDecimal sum = BigDecimal.ZERO;
        for (String source : withAny(sourceTags)) {
            Map<String, DistancePrice> prices = bySourceAndDestination.getOrDefault(source, Map.of());
            for (String destination : prices.size() < destinations.size() ? prices.keySet() : destinations) {
                DistancePrice price = prices.get(destination);
                if (price != null && destinations.contains(destination)) {
                    sum = sum.add(price.of(kilometers));
                }
            }
        }
        return sum.doubleValue();
    }

    private static List<Term> terms(TransitionAttributes.TagMatch match) {
        return match.excluded()
                ? List.of(new Term(ANY, 1), new Term(match.tag(), -1))
                : List.of(new Term(match.tag(), 1));
    }

    private static Set<String> withAny(Set<String> tags) {
        Set<String> all = new HashSet<>(tags);
        all.add(ANY);
        return all;
    }
}
