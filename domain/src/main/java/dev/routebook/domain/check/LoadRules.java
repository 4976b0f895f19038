package dev.routebook.domain.check;

import static dev.routebook.domain.finding.Code.LOADS_UNEXPLAINED;
import static dev.routebook.domain.finding.Code.LOAD_CONTINUITY;
import static dev.routebook.domain.finding.Code.LOAD_SIGN;
import static dev.routebook.domain.finding.Code.NEGATIVE_LOAD;

import dev.routebook.domain.finding.Amount;
import dev.routebook.domain.finding.Miss;
import dev.routebook.domain.finding.Notes;
import dev.routebook.domain.finding.Pointer;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Visit;
import java.util.HashSet;
import java.util.Set;

/** Loads change only at visits, and by exactly what the visit demands. */
final class LoadRules {
    private LoadRules() {}

    static void check(Route route, Notes notes) {
        boolean statesLoads = route.statesLoads();
        boolean explained = true;
        checkNoneBelowZero(route, notes);
        for (int i = 0; i < route.visits().size(); i++) {
            Visit visit = route.visits().get(i);
            Loads before = route.transitions().get(i).vehicleLoads();
            Loads after = route.transitions().get(i + 1).vehicleLoads();
            checkSigns(visit, i, notes);
            if (visit.loadDemands().isEmpty()) {
                if (explained && !before.sameAmounts(after)) {
                    explained = false;
                    notes.differs(
                            LOADS_UNEXPLAINED,
                            Subject.visit(i),
                            before,
                            after,
                            "Loads change from %s to %s at visit %s, which has no loadDemands.",
                            before,
                            after,
                            i);
                }
            } else if (statesLoads) {
                checkContinuity(before, visit.loadDemands(), after, i, notes);
            }
        }
    }

    /** Once for each type: the vehicle can't have delivered more than it had. */
    private static void checkNoneBelowZero(Route route, Notes notes) {
        Set<String> reported = new HashSet<>();
        for (int i = 0; i < route.transitions().size(); i++) {
            Loads loads = route.transitions().get(i).vehicleLoads();
            for (int j = 0; j < loads.size(); j++) {
                if (loads.amountAt(j) < 0 && reported.add(loads.typeAt(j))) {
                    notes.misses(
                            NEGATIVE_LOAD,
                            Subject.load(i, loads.typeAt(j)),
                            Miss.of(0, loads.amountAt(j), Amount.Unit.LOAD),
                            "On transition %s the vehicle carries %s of \"%s\": it has delivered more than it had.",
                            i,
                            loads.amountAt(j),
                            loads.typeAt(j));
                }
            }
        }
    }

    private static void checkContinuity(Loads before, Loads demands, Loads after, int visit, Notes notes) {
        try {
            Loads expected = before.plus(demands);
            if (!expected.sameAmounts(after)) {
                notes.differs(
                        LOAD_CONTINUITY,
                        loadsAfter(visit),
                        expected,
                        after,
                        "The vehicle reaches visit %s with %s and its demands are %s, but it leaves with %s.",
                        visit,
                        before,
                        demands,
                        after);
            }
        } catch (ArithmeticException overflow) {
            notes.add(
                    LOAD_CONTINUITY,
                    loadsAfter(visit),
                    "The vehicle reaches visit %s with %s, and its demands of %s take that out of the 64-bit range.",
                    visit,
                    before,
                    demands);
        }
    }

    private static void checkSigns(Visit visit, int index, Notes notes) {
        Loads demands = visit.loadDemands();
        for (int i = 0; i < demands.size(); i++) {
            long amount = demands.amountAt(i);
            long most = visit.collects().amount(demands.typeAt(i));
            if (visit.isPickup() ? amount < 0 : amount > most) {
                String allowed = visit.isPickup() ? "0 or more" : most + " or less";
                notes.differs(
                        LOAD_SIGN,
                        Subject.visit(index)
                                .at("/loadDemands" + Pointer.key(demands.typeAt(i)))
                                .ofLoad(demands.typeAt(i)),
                        allowed,
                        amount,
                        "Visit %s is a %s, so its demand of \"%s\" must be %s, but it is %s.",
                        index,
                        visit.isPickup() ? "pickup" : "delivery",
                        demands.typeAt(i),
                        allowed,
                        amount);
            }
        }
    }

    private static Subject loadsAfter(int visit) {
        return Subject.transition(visit + 1).at("/vehicleLoads");
    }
}
