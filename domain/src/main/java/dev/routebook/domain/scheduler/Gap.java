package dev.routebook.domain.scheduler;

import dev.routebook.domain.route.Loads;

/**
 * What lies between two events: travel, which a break may interrupt, and then a delay, which it may not.
 *
 * @param setup how much longer the next event lasts for being reached this way
 * @param aboard what the vehicle carries meanwhile, as far as a break is to mind that
 * @param isOffDuty whether it is the time before the vehicle's start, or after its end
 */
public record Gap(long travel, long delay, long setup, Loads aboard, boolean isOffDuty) {
    static final Gap OFF_DUTY = new Gap(0, 0, 0, Loads.NONE, true);

    public static Gap of(long travel, long delay) {
        return withSetup(travel, delay, 0);
    }

    public static Gap withSetup(long travel, long delay, long setup) {
        return new Gap(travel, delay, setup, Loads.NONE, false);
    }

    public Gap carrying(Loads loads) {
        return new Gap(travel, delay, setup, loads, isOffDuty);
    }

    /** The time off duty beside this leg, with its load. */
    Gap standing() {
        return OFF_DUTY.carrying(aboard);
    }
}
