package dev.routebook.application.learning;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Measured;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.call.Telemetry.UseCase;
import dev.routebook.application.change.OpenPlan;
import dev.routebook.application.change.OpenPlans;
import dev.routebook.application.change.account.PlanAccounts;
import dev.routebook.application.change.day.PlanDays;
import dev.routebook.application.model.day.Moment;
import dev.routebook.application.model.learning.DayAccount;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Says why a plan's day cost what it did. */
@Singleton
public final class ReadAccount {
    private final OpenPlans open;
    private final PlanDays days;
    private final PlanAccounts accounts;
    private final Clock clock;

    public ReadAccount(OpenPlans open, PlanDays days, PlanAccounts accounts, Clock clock) {
        this.open = open;
        this.days = days;
        this.accounts = accounts;
        this.clock = clock;
    }

    /**
     * @param at {@code null} for now
     * @param vehicleIndex the vehicle whose stops are wanted, if any's are
     */
    @Measured(UseCase.ACCOUNT)
    public DayAccount of(Caller caller, UUID planId, @Nullable Instant at, @Nullable Integer vehicleIndex) {
        OpenPlan plan = open.newest(caller, planId);
        if (vehicleIndex != null && !plan.routeIds().containsKey(vehicleIndex)) {
            throw Refusal.invalid(
                    "vehicleIndex is " + vehicleIndex + ", and plan " + planId + " has no route of that vehicle.");
        }
        return accounts.of(
                plan,
                days.factsOf(plan),
                Moment.of(at, clock.instant()),
                any -> true,
                vehicle -> Objects.equals(vehicle, vehicleIndex));
    }
}
