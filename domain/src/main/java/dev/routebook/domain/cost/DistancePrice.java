package dev.routebook.domain.cost;

import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.TransitionAttributes;
import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The summed price of several transition attributes: a line over the distance, with a bend at each soft limit. */
final class DistancePrice {
    private record Line(BigDecimal fixed, BigDecimal perKilometer) {
        Line plus(Line other) {
            return new Line(fixed.add(other.fixed), perKilometer.add(other.perKilometer));
        }
    }

    private Line base = new Line(BigDecimal.ZERO, BigDecimal.ZERO);
    /** By the kilometre at which it takes effect: what each bend adds, and once sealed, the whole line from there. */
    private final NavigableMap<BigDecimal, Line> bends = new TreeMap<>();

    void add(TransitionAttributes attribute, int sign) {
        base = base.plus(new Line(signed(attribute.cost(), sign), signed(attribute.costPerKilometer(), sign)));
        DistanceLimit limit = attribute.distanceLimit();
        if (limit.softMaxMeters() != null) {
            BigDecimal bend = BigDecimal.valueOf(limit.softMaxMeters(), 3);
            BigDecimal below = signed(limit.costPerKilometerBelowSoftMax(), sign);
            BigDecimal steeper =
                    signed(limit.costPerKilometerAboveSoftMax(), sign).subtract(below);
            base = base.plus(new Line(BigDecimal.ZERO, below));
            bends.merge(bend, new Line(steeper.multiply(bend).negate(), steeper), Line::plus);
        }
    }

    /** Call once, after the last {@link #add}. */
    void seal() {
        Line sum = base;
        for (Map.Entry<BigDecimal, Line> bend : bends.entrySet()) {
            sum = sum.plus(bend.getValue());
            bend.setValue(sum);
        }
    }

    BigDecimal of(BigDecimal kilometers) {
        Map.Entry<BigDecimal, Line> bend = bends.floorEntry(kilometers);
        Line line = bend == null ? base : bend.getValue();
        return line.fixed().add(line.perKilometer().multiply(kilometers));
    }

    private static BigDecimal signed(double price, int sign) {
        return BigDecimal.valueOf(sign * price);
    }
}
