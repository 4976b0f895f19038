package dev.routebook.domain.suggest;

import dev.routebook.domain.draft.Hop;
import dev.routebook.domain.request.Vehicle;

/** What some legs and stops add up to, whenever they are driven. Fees are their own prices and tolls. The time of setups is left out, which keeps each bound a bound. */
record Sums(double meters, long travel, long standing, double fees) {
    static final Sums ZERO = new Sums(0, 0, 0, 0);

    static Sums ofStop(long seconds, double fees) {
        return new Sums(0, 0, seconds, fees);
    }

    Sums plus(Sums other) {
        return new Sums(meters + other.meters, travel + other.travel, standing + other.standing, fees + other.fees);
    }

    Sums plus(Hop hop) {
        return new Sums(
                meters + hop.leg().meters(), travel + hop.leg().seconds(), standing + hop.delay(), fees + hop.toll());
    }

    Sums minus(Hop hop) {
        return new Sums(
                meters - hop.leg().meters(), travel - hop.leg().seconds(), standing - hop.delay(), fees - hop.toll());
    }

    /** If it never waits or rests. */
    long seconds() {
        return travel + standing;
    }

    /** All but the price of the route's hours. */
    double priceAt(Vehicle.Rates rates) {
        return fees + rates.costPerKilometer() * meters / 1000 + rates.costPerTraveledHour() * travel / 3600;
    }

    /** With the hours that it takes if it never waits or rests. */
    double leastPriceAt(Vehicle.Rates rates) {
        return priceAt(rates) + rates.costPerHour() * seconds() / 3600;
    }
}
