package dev.routebook.cli;

import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.cost.Cost;
import dev.routebook.domain.diff.Diff;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** @param skipped absent between two routes, like {@code mandatory} */
record Changes(
        Diff diff, @Nullable Counts skipped, @Nullable Counts mandatory) {

    record Counts(int before, int after) {}

    static Changes between(CheckedPlan before, CheckedPlan after, boolean areRoutes) {
        if (areRoutes) {
            return new Changes(
                    Diff.between(
                            before.routes().get(0).route(),
                            Cost.totalOf(before.routes().get(0).cost()),
                            after.routes().get(0).route(),
                            Cost.totalOf(after.routes().get(0).cost()),
                            null),
                    null,
                    null);
        }
        return new Changes(
                Diff.between(Diff.Side.of(before), Diff.Side.of(after)),
                new Counts(
                        before.plan().skippedShipments().size(),
                        after.plan().skippedShipments().size()),
                new Counts(
                        before.totals().skippedMandatoryShipmentCount(),
                        after.totals().skippedMandatoryShipmentCount()));
    }

    boolean isEmpty() {
        return diff.shipments().isEmpty()
                && diff.before().equals(diff.after())
                && Objects.equals(diff.costBefore(), diff.costAfter())
                && isSame(skipped)
                && isSame(mandatory);
    }

    private static boolean isSame(@Nullable Counts counts) {
        return counts == null || counts.before() == counts.after();
    }
}
