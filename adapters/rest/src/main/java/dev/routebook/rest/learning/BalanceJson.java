package dev.routebook.rest.learning;

import dev.routebook.application.model.Cause;
import dev.routebook.application.model.learning.PlanHistory;
import dev.routebook.domain.account.Balance;
import dev.routebook.domain.account.CostCause;
import dev.routebook.domain.account.Effect;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Balance",
        description =
                "What was planned, what came of it, and the lines that add up to the difference. Without prices it has no costs.")
public record BalanceJson(
        @Schema(description = "As the solver stated it.") @Nullable
        Double plannedCost,

        @Schema(description = "As driven and forecast, with the penalties of unfinished orders.") @Nullable
        Double actualCost,

        @Schema(description = "From start to end, summed over routes.")
        Duration plannedDuration,

        Duration actualDuration,

        @Schema(description = "In the order in which they apply. A cause that changed nothing has none.")
        List<LineJson> lines,

        @Schema(
                description =
                        "Orders that were planned and are left unfinished. A mandatory one has no penalty, so a lower cost is then no saving.")
        long unservedCount,

        @Schema(
                description =
                        "Those of them whose route closed in silence, so that nobody has said what became of them.")
        long unconfirmedCount) {

    @Schema(
            name = "AccountLine",
            description = "What one cause added, on top of those before it. Either figure may be negative.")
    public record LineJson(
            CostCause cause,

            @Schema(
                    description =
                            "Of an EDIT, like revisionCause and actor. Statistics sum all edits in one line without them.")
            @Nullable
            Integer revision,

            @Nullable Cause revisionCause,
            @Nullable String actor,
            @Nullable Double cost,
            Duration duration) {}

    public static BalanceJson of(Balance balance, Map<Integer, PlanHistory.Author> authors) {
        Function<BigDecimal, @Nullable Double> cost = amount -> balance.isPriced() ? amount.doubleValue() : null;
        List<LineJson> lines = balance.lines().stream()
                .map(line -> {
                    PlanHistory.Author author = authors.get(line.effect().revision());
                    return new LineJson(
                            line.effect().cause(),
                            revisionOf(line.effect()),
                            author == null ? null : author.cause(),
                            author == null ? null : author.actor(),
                            cost.apply(line.cost()),
                            line.duration());
                })
                .toList();
        return new BalanceJson(
                cost.apply(balance.plannedCost()),
                cost.apply(balance.actualCost()),
                balance.plannedDuration(),
                balance.actualDuration(),
                lines,
                balance.unservedCount(),
                balance.unconfirmedCount());
    }

    static @Nullable Integer revisionOf(Effect effect) {
        return effect.revision() == 0 ? null : effect.revision();
    }
}
