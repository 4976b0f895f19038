package dev.routebook.rest.learning;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.routebook.application.model.learning.DayAccount;
import dev.routebook.domain.account.CostCause;
import dev.routebook.domain.account.Effect;
import dev.routebook.domain.account.MissedWindow;
import dev.routebook.domain.account.PlanAccount;
import dev.routebook.domain.account.RouteAccount;
import dev.routebook.domain.account.StopAccount;
import dev.routebook.domain.forecast.RouteState;
import dev.routebook.domain.report.StopState;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Account",
        description = "Leads from a plan's cost to its day's. Each figure is the sum of its routes' and its own.")
public record AccountJson(
        @Schema(description = "The plan's newest.") int revision,
        @JsonUnwrapped BalanceJson total,
        BalanceJson own,

        @Schema(description = "Those in use, and those that an edit has emptied.")
        List<RouteJson> routes) {

    @Schema(name = "RouteAccount", description = "The account of one vehicle's day.")
    public record RouteJson(
            UUID routeId,
            int vehicleIndex,
            String vehicleLabel,
            RouteState state,
            @JsonUnwrapped BalanceJson balance,
            List<MissedJson> missedWindows,

            @Schema(description = "Only for the vehicleIndex that was asked for. In the planned order.") @Nullable
            List<StopJson> stops) {}

    @Schema(
            name = "MissedWindow",
            description =
                    "A stop that began, or is expected to begin, after its last hard window, or else after its soft one.")
    public record MissedJson(
            int shipmentIndex,
            @JsonProperty("isPickup") boolean isPickup,
            String shipmentLabel,
            StopState state,
            @JsonProperty("isHard") boolean isHard,
            Duration lateBy,

            @Schema(description = "How late the solver had it already.")
            Duration plannedLateBy,

            @Schema(description = "The one that added most to its lateness. Absent if none added anything.") @Nullable
            CostCause cause,

            @Schema(description = "Of an EDIT.") @Nullable Integer revision) {

        static MissedJson of(MissedWindow missed) {
            Effect effect = missed.effect();
            return new MissedJson(
                    missed.key().shipmentIndex(),
                    missed.key().isPickup(),
                    missed.shipmentLabel(),
                    missed.state(),
                    missed.isHard(),
                    missed.lateBy(),
                    missed.plannedLateBy(),
                    effect == null ? null : effect.cause(),
                    effect == null ? null : BalanceJson.revisionOf(effect));
        }
    }

    @Schema(
            name = "StopAccount",
            description =
                    "How one stop came to be when it was. An actual duration is given only if both its ends were reported.")
    public record StopJson(
            int shipmentIndex,
            @JsonProperty("isPickup") boolean isPickup,
            String shipmentLabel,
            StopState state,

            @Schema(description = "Its start in the first revision that had it on a route.")
            Instant firstPlannedTime,

            @Schema(
                    description =
                            "Its start in the forecast, which may be inferred or expected. Absent if it isn't made.")
            @Nullable
            Instant startTime,

            @Schema(description = "They add up from the one time to the other.")
            List<ShiftJson> shifts,

            Duration plannedVisitDuration,
            @Nullable Duration actualVisitDuration,

            @Schema(description = "From where the vehicle really came, with the transition's delay.")
            Duration plannedTravelDuration,

            @Schema(description = "From that departure to its arrival, without breaks.") @Nullable
            Duration actualTravelDuration,

            @Schema(description = "On the last stop of an unfinished order that has one.") @Nullable
            Double penaltyCost) {

        static StopJson of(StopAccount stop, boolean isPriced) {
            return new StopJson(
                    stop.key().shipmentIndex(),
                    stop.key().isPickup(),
                    stop.shipmentLabel(),
                    stop.state(),
                    stop.plannedTime(),
                    stop.time(),
                    stop.shifts().entrySet().stream()
                            .map(shift -> new ShiftJson(
                                    shift.getKey().cause(), BalanceJson.revisionOf(shift.getKey()), shift.getValue()))
                            .toList(),
                    stop.visit().planned(),
                    stop.visit().actual(),
                    stop.travel().planned(),
                    stop.travel().actual(),
                    isPriced && stop.penalty() != 0 ? stop.penalty() : null);
        }
    }

    @Schema(name = "StopShift", description = "By how much one cause moved a stop. Negative for earlier.")
    public record ShiftJson(
            CostCause cause,
            @Schema(description = "Of an EDIT.") @Nullable Integer revision,
            Duration duration) {}

    static AccountJson of(DayAccount day) {
        PlanAccount account = day.account();
        return new AccountJson(
                day.revision(),
                BalanceJson.of(account.total(), day.authors()),
                BalanceJson.of(account.own(), day.authors()),
                account.routes().stream().map(route -> routeOf(route, day)).toList());
    }

    private static RouteJson routeOf(RouteAccount route, DayAccount day) {
        List<StopAccount> stops = route.stops();
        return new RouteJson(
                day.routeIds().get(route.position()),
                route.vehicleIndex(),
                route.vehicleLabel(),
                route.state(),
                BalanceJson.of(route.balance(), day.authors()),
                route.missedWindows().stream().map(MissedJson::of).toList(),
                stops == null
                        ? null
                        : stops.stream()
                                .map(stop -> StopJson.of(stop, route.balance().isPriced()))
                                .toList());
    }
}
