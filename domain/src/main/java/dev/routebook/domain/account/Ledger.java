package dev.routebook.domain.account;

import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Spans;
import dev.routebook.domain.route.Tolerance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Follows a cost and a duration from one state to the next. Each line is the difference of two states, so they always add up. */
final class Ledger {
    /** As the solver rounds its totals. */
    private static final int DECIMALS = 6;

    private final BigDecimal plannedCost;
    private final Duration plannedDuration;
    private final List<Line> lines = new ArrayList<>();
    private BigDecimal cost;
    private Duration duration;
    private boolean isPriced;

    /** @param cost not a number if it isn't known, here and in each move */
    Ledger(double cost, Duration duration) {
        this.isPriced = Double.isFinite(cost);
        this.plannedCost = rounded(cost);
        this.plannedDuration = duration;
        this.cost = plannedCost;
        this.duration = duration;
    }

    Ledger(Balance soFar) {
        this.isPriced = soFar.isPriced();
        this.plannedCost = soFar.plannedCost();
        this.plannedDuration = soFar.plannedDuration();
        this.cost = soFar.actualCost();
        this.duration = soFar.actualDuration();
        lines.addAll(soFar.lines());
    }

    void move(Effect effect, double newCost, Duration newDuration) {
        isPriced &= Double.isFinite(newCost);
        // The solver's last digits are no cause of anything.
        BigDecimal next = Tolerance.sameCost(newCost, cost.doubleValue()) ? cost : rounded(newCost);
        lines.add(new Line(effect, next.subtract(cost), newDuration.minus(duration)));
        cost = next;
        duration = newDuration;
    }

    Balance balance(long unservedCount, long unconfirmedCount) {
        Balance balance = new Balance(
                true, plannedCost, plannedDuration, Line.merged(lines.stream()), unservedCount, unconfirmedCount);
        return isPriced ? balance : balance.withoutCosts();
    }

    static Duration lengthOf(Route route) {
        return route.isUsed() ? Spans.between(route.start(), route.end()) : Duration.ZERO;
    }

    private static BigDecimal rounded(double cost) {
        return BigDecimal.valueOf(Double.isFinite(cost) ? cost : 0).setScale(DECIMALS, RoundingMode.HALF_EVEN);
    }
}
