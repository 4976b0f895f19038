package dev.routebook.domain.account;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/**
 * What was planned, and the lines that lead from there to what happened.
 *
 * @param isPriced if not, every cost here is 0 and means nothing
 * @param unservedCount the orders that were planned and are left unfinished
 * @param unconfirmedCount those of them of which nobody has said so: their route closed in silence
 */
public record Balance(
        boolean isPriced,
        BigDecimal plannedCost,
        Duration plannedDuration,
        List<Line> lines,
        long unservedCount,
        long unconfirmedCount) {

    /** Of routes that nothing is known of yet. */
    public static final Balance UNKNOWN = new Balance(false, BigDecimal.ZERO, Duration.ZERO, List.of(), 0, 0);

    public static Balance sum(List<Balance> parts) {
        Balance sum = new Balance(
                true,
                parts.stream().map(Balance::plannedCost).reduce(BigDecimal.ZERO, BigDecimal::add),
                parts.stream().map(Balance::plannedDuration).reduce(Duration.ZERO, Duration::plus),
                Line.merged(parts.stream().flatMap(part -> part.lines.stream())),
                parts.stream().mapToLong(Balance::unservedCount).sum(),
                parts.stream().mapToLong(Balance::unconfirmedCount).sum());
        return parts.stream().allMatch(Balance::isPriced) ? sum : sum.withoutCosts();
    }

    public BigDecimal actualCost() {
        return lines.stream().map(Line::cost).reduce(plannedCost, BigDecimal::add);
    }

    public Duration actualDuration() {
        return lines.stream().map(Line::duration).reduce(plannedDuration, Duration::plus);
    }

    /** All that the cause added, whichever revisions it came in. */
    public Line lineOf(CostCause cause) {
        return lines.stream()
                .filter(line -> line.effect().cause() == cause)
                .reduce(new Line(Effect.of(cause), BigDecimal.ZERO, Duration.ZERO), Line::plus);
    }

    Balance withoutCosts() {
        return new Balance(
                false,
                BigDecimal.ZERO,
                plannedDuration,
                Line.merged(lines.stream().map(line -> new Line(line.effect(), BigDecimal.ZERO, line.duration()))),
                unservedCount,
                unconfirmedCount);
    }
}
