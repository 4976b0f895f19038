package dev.routebook.domain.learning;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.scheduler.Allowance;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A vehicle's multiple is the median of what its latest legs took over what they take at a multiple of 1, drawn toward
 * the fleet's. Long legs count for more. The multiple that they were planned with cancels out, so none is applied twice.
 */
final class LegLessons {
    private static final int OF_VEHICLE = 10;
    private static final int OF_PROFILE = 40;
    private static final double SURENESS = 3;
    private static final double LEAST_CHANGE = 0.015;

    /** VROOM takes no speed factor above 5. */
    private static final double WIDEST = 5;

    private record Drives(List<Experience.Drive> heldOut, List<Experience.Drive> earlier) {
        static final Drives NONE = new Drives(List.of(), List.of());

        List<Experience.Drive> of(boolean allDays) {
            return allDays ? Stream.concat(heldOut.stream(), earlier.stream()).toList() : earlier;
        }

        Drives planned(double multiple) {
            Predicate<Experience.Drive> isSo = drive -> drive.multiple() == multiple;
            return new Drives(
                    heldOut.stream().filter(isSo).toList(),
                    earlier.stream().filter(isSo).toList());
        }
    }

    private final List<AskedVehicle> asked;
    private final Map<AskedVehicle, Drives> ofVehicle;
    private final Map<AskedVehicle, Drives> ofProfile;

    LegLessons(List<AskedVehicle> vehicles, Experience experience, LocalDate heldOutFrom) {
        this.asked = vehicles.stream().distinct().toList();
        this.ofVehicle = fetch(
                asked.stream().filter(vehicle -> !vehicle.label().isEmpty()).toList(),
                experience,
                heldOutFrom,
                OF_VEHICLE);
        this.ofProfile = fetch(
                asked.stream().map(LegLessons::profileOf).distinct().toList(), experience, heldOutFrom, OF_PROFILE);
    }

    Evidence trial(Allowance allowance) {
        Learning before = new Learning(false);
        Evidence.Trial trial = new Evidence.Trial();
        Set<UUID> tried = new HashSet<>();
        // A vehicle's own routes come first, and the fleet's others stand in for vehicles that are new.
        for (AskedVehicle vehicle :
                asked.stream().sorted(Comparator.comparing(this::isNew)).toList()) {
            allowance.proceed();
            Correction learned = before.of(vehicle);
            for (Experience.Drive drive : (isNew(vehicle) ? likeOf(vehicle) : ownOf(vehicle)).heldOut) {
                if (learned.count() > 0 && tried.add(drive.routeId())) {
                    drive.legs()
                            .forEach(leg -> trial.add(
                                    leg.seconds() - leg.baseSeconds() * vehicle.multiple(),
                                    leg.seconds() - leg.baseSeconds() * learned.value()));
                }
            }
        }
        return trial.evidence();
    }

    Map<AskedVehicle, Correction> corrections(Allowance allowance) {
        Learning all = new Learning(true);
        Map<AskedVehicle, Correction> corrections = new HashMap<>();
        for (AskedVehicle vehicle : asked) {
            allowance.proceed();
            Correction correction = all.of(vehicle);
            if (correction.value() != vehicle.multiple()) {
                corrections.put(vehicle, correction);
            }
        }
        return corrections;
    }

    private boolean isNew(AskedVehicle vehicle) {
        return ownOf(vehicle).of(true).isEmpty();
    }

    private Drives ownOf(AskedVehicle vehicle) {
        return ofVehicle.getOrDefault(vehicle, Drives.NONE);
    }

    /** A multiple other than 1 may mark a slower kind of vehicle, of which only its like can tell. */
    private Drives likeOf(AskedVehicle vehicle) {
        Drives all = requireNonNull(ofProfile.get(profileOf(vehicle)));
        Drives same = all.planned(vehicle.multiple());
        return vehicle.multiple() == 1 && (same.heldOut.isEmpty() || same.earlier.isEmpty()) ? all : same;
    }

    private static AskedVehicle profileOf(AskedVehicle vehicle) {
        return new AskedVehicle("", vehicle.profile(), 1);
    }

    private static Map<AskedVehicle, Drives> fetch(
            List<AskedVehicle> vehicles, Experience experience, LocalDate heldOutFrom, int most) {
        List<List<Experience.Drive>> since =
                experience.drivesLike(vehicles, new Experience.Days(heldOutFrom, false), most);
        List<List<Experience.Drive>> before =
                experience.drivesLike(vehicles, new Experience.Days(heldOutFrom, true), most);
        Map<AskedVehicle, Drives> drives = new HashMap<>();
        IntStream.range(0, vehicles.size())
                .forEach(i -> drives.put(vehicles.get(i), new Drives(since.get(i), before.get(i))));
        return drives;
    }

    /** From all days, or only from those before the latest. */
    private final class Learning {
        private final boolean allDays;
        private final Map<AskedVehicle, Correction> ofFleet = new HashMap<>();

        Learning(boolean allDays) {
            this.allDays = allDays;
        }

        Correction of(AskedVehicle vehicle) {
            Correction asAsked = new Correction(vehicle.multiple(), Correction.Basis.FLEET, 0);
            Correction wider = ofFleet.computeIfAbsent(
                    new AskedVehicle("", vehicle.profile(), vehicle.multiple()),
                    any -> drawn(likeOf(any), asAsked, Correction.Basis.FLEET));
            Correction own = drawn(ownOf(vehicle), wider, Correction.Basis.VEHICLE);
            double multiple = Math.rint(100 * Math.max(1 / WIDEST, Math.min(WIDEST, own.value()))) / 100;
            boolean stays = own.value() == vehicle.multiple() || Math.abs(multiple - vehicle.multiple()) < LEAST_CHANGE;
            return new Correction(stays ? vehicle.multiple() : multiple, own.basis(), own.count());
        }

        private Correction drawn(Drives drives, Correction wider, Correction.Basis basis) {
            List<Measurements.MeasuredLeg> legs = drives.of(allDays).stream()
                    .flatMap(drive -> drive.legs().stream())
                    .toList();
            double multiple = Medians.drawnToward(
                    wider.value(),
                    legs,
                    leg -> (double) leg.seconds() / leg.baseSeconds(),
                    Measurements.MeasuredLeg::baseSeconds,
                    SURENESS);
            return multiple == wider.value() && wider.count() > 0
                    ? wider
                    : new Correction(multiple, basis, legs.size());
        }
    }
}
