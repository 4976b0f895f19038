package dev.routebook.domain.diff;

import dev.routebook.domain.plan.Totals;
import dev.routebook.domain.route.Tolerance;

/**
 * Keeps what a supposed change does apart from what comes of timing its routes afresh, which any edit of them would bring.
 *
 * @param retimed the plan with the routes that the change touches merely timed again
 */
public record WhatIf(Totals before, Totals retimed, Totals after) {
    public enum Verdict {
        /** It skips more mandatory orders. They have no price, so the costs can't be compared. */
        DROPS_ORDERS,
        CHEAPER,
        SAME,
        DEARER,
        /** A cost isn't known. */
        UNKNOWN
    }

    public int moreMandatorySkipped() {
        return after.skippedMandatoryShipmentCount() - before.skippedMandatoryShipmentCount();
    }

    public Verdict verdict() {
        Double without = retimed.totalCost();
        Double with = after.totalCost();
        if (moreMandatorySkipped() > 0) {
            return Verdict.DROPS_ORDERS;
        }
        if (without == null || with == null) {
            return Verdict.UNKNOWN;
        }
        return Tolerance.sameCost(without, with) ? Verdict.SAME : with < without ? Verdict.CHEAPER : Verdict.DEARER;
    }
}
