package dev.routebook.application.travel;

import dev.routebook.domain.travel.Road;
import dev.routebook.domain.travel.SolverLegs;
import dev.routebook.domain.travel.Trip;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is known of one plan's travel: the solver's legs, and what the router has said. Calls share it. */
public final class Geography {
    private static final int MOST_ROADS = 20_000;

    final SolverLegs solver;

    private volatile Map<Trip, Optional<Road>> roads = Map.of();

    public Geography(List<SolverLegs.Solved> history) {
        this.solver = new SolverLegs(history);
    }

    Map<Trip, Optional<Road>> roads() {
        return roads;
    }

    /** Too many are all forgotten, and asked for again when they are needed. */
    void remember(Map<Trip, Optional<Road>> all) {
        roads = all.size() <= MOST_ROADS ? all : Map.of();
    }
}
