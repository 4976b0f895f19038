package dev.routebook.domain.learning;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.scheduler.Allowance;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A visit's correction is the median error of the latest visits at its place, drawn toward that of its type and of the fleet. */
final class VisitLessons {
    private static final int OF_PLACE = 20;
    private static final int OF_KIND = 200;
    private static final int OF_KIND_AS_ASKED = 60;

    /** A type's error moves many visits, and so must be surer than a place's. */
    private static final double SURE_OF_PLACE = 1.5;

    private static final double SURE_OF_MANY = 3;
    private static final long LEAST_SECONDS = 5;

    private record Group(Place place, VisitKind kind) {
        static Group of(AskedVisit visit) {
            return new Group(visit.place(), visit.kind());
        }
    }

    /** The visits of the latest days, and of those before. */
    private record Samples(List<Experience.Sample> heldOut, List<Experience.Sample> earlier) {
        List<Experience.Sample> of(boolean allDays) {
            return allDays ? Stream.concat(heldOut.stream(), earlier.stream()).toList() : earlier;
        }
    }

    private record Estimate(double error, Correction.Basis basis, int count, List<Votes.Vote> votes) {}

    private final List<AskedVisit> asked;
    private final Map<Group, Set<Long>> askedToday = new HashMap<>();
    private final Map<Group, Samples> latest = new HashMap<>();
    private final Map<AskedVisit, List<Experience.Sample>> earlierAsAsked = new HashMap<>();
    private final Samples ofFleet;

    VisitLessons(List<AskedVisit> visits, Experience experience, LocalDate heldOutFrom) {
        Experience.Days heldOut = new Experience.Days(heldOutFrom, false);
        Experience.Days earlier = new Experience.Days(heldOutFrom, true);
        this.asked = visits.stream().distinct().toList();
        this.ofFleet = new Samples(experience.visits(heldOut, OF_KIND), experience.visits(earlier, OF_KIND));
        fetch(
                asked.stream().filter(visit -> !visit.place().equals(Place.ANY)).toList(),
                experience,
                heldOut,
                earlier,
                OF_PLACE,
                OF_PLACE);
        fetch(
                asked.stream().map(AskedVisit::anywhere).distinct().toList(),
                experience,
                heldOut,
                earlier,
                OF_KIND,
                OF_KIND_AS_ASKED);
    }

    /** Those at a place of the request come first, and a type's others stand in for places that are new, or weren't visited lately. */
    Evidence trial(Allowance allowance) {
        Learning before = new Learning(false);
        Learning all = new Learning(true);
        Evidence.Trial trial = new Evidence.Trial();
        Set<Experience.Sample> tried = new HashSet<>();
        Set<AskedVisit> unknown = new LinkedHashSet<>();
        for (AskedVisit visit : asked) {
            allowance.proceed();
            Samples own = latest.get(Group.of(visit));
            if (visit.place().equals(Place.ANY) || requireNonNull(own).of(true).isEmpty()) {
                unknown.add(visit.anywhere());
            } else {
                test(visit, before, all, tried, trial);
            }
        }
        if (trial.isTooSmall()) {
            asked.forEach(visit -> unknown.add(visit.anywhere()));
        }
        for (AskedVisit visit : unknown) {
            allowance.proceed();
            test(visit, before, all, tried, trial);
        }
        return trial.evidence();
    }

    Map<AskedVisit, Correction> corrections(Allowance allowance) {
        Learning all = new Learning(true);
        Map<AskedVisit, Correction> corrections = new HashMap<>();
        for (AskedVisit visit : asked) {
            allowance.proceed();
            Estimate estimate = all.of(visit);
            long change = changeOf(visit, estimate);
            if (change != 0) {
                corrections.put(
                        visit, new Correction((double) visit.seconds() + change, estimate.basis, estimate.count));
            }
        }
        return corrections;
    }

    private void test(
            AskedVisit visit, Learning before, Learning all, Set<Experience.Sample> tried, Evidence.Trial trial) {
        Set<Experience.Sample> heldOut = new HashSet<>(requireNonNull(latest.get(Group.of(visit))).heldOut);
        Estimate learned = before.of(visit);
        // With nothing to learn from before those days, they say nothing either way.
        for (Votes.Vote vote : learned.count == 0 ? List.<Votes.Vote>of() : all.of(visit).votes) {
            if (heldOut.contains(vote.sample()) && tried.add(vote.sample())) {
                trial.add(vote.error(), vote.error() - changeOf(visit, learned));
            }
        }
    }

    private static long changeOf(AskedVisit visit, Estimate estimate) {
        long change = Math.max(-visit.seconds(), Math.round(estimate.error));
        return Math.abs(change) < LEAST_SECONDS ? 0 : change;
    }

    private void fetch(
            List<AskedVisit> visits,
            Experience experience,
            Experience.Days heldOut,
            Experience.Days earlier,
            int most,
            int mostAsAsked) {
        Map<Group, AskedVisit> groups = new LinkedHashMap<>();
        for (AskedVisit visit : visits) {
            groups.putIfAbsent(Group.of(visit), visit);
            askedToday
                    .computeIfAbsent(Group.of(visit), first -> new HashSet<>())
                    .add(visit.seconds());
        }
        List<AskedVisit> ofEach = List.copyOf(groups.values());
        List<List<Experience.Sample>> since = experience.visitsLike(ofEach, false, heldOut, most);
        List<List<Experience.Sample>> before = experience.visitsLike(ofEach, false, earlier, most);
        IntStream.range(0, ofEach.size())
                .forEach(i -> latest.put(Group.of(ofEach.get(i)), new Samples(since.get(i), before.get(i))));
        List<AskedVisit> wanted = new ArrayList<>();
        for (AskedVisit visit : visits) {
            List<Experience.Sample> known = requireNonNull(latest.get(Group.of(visit))).earlier;
            List<Experience.Sample> asAsked = plannedFor(visit, known);
            earlierAsAsked.put(visit, asAsked);
            if (known.size() == most && asAsked.size() < mostAsAsked) {
                wanted.add(visit);
            }
        }
        List<List<Experience.Sample>> older = experience.visitsLike(wanted, true, earlier, mostAsAsked);
        IntStream.range(0, wanted.size()).forEach(i -> earlierAsAsked.put(wanted.get(i), older.get(i)));
    }

    private static List<Experience.Sample> plannedFor(AskedVisit visit, List<Experience.Sample> samples) {
        return samples.stream()
                .filter(sample -> sample.planned() == visit.seconds())
                .toList();
    }

    /** From all days, or only from those before the latest. */
    private final class Learning {
        private final boolean allDays;
        private final List<Experience.Sample> fleet;
        private final double fleetsError;
        private final Map<AskedVisit, Estimate> byKind = new HashMap<>();

        Learning(boolean allDays) {
            this.allDays = allDays;
            this.fleet = ofFleet.of(allDays);
            this.fleetsError = Medians.drawnToward(0, fleet, Experience.Sample::error, SURE_OF_MANY);
        }

        Estimate of(AskedVisit visit) {
            Estimate ofKind = byKind.computeIfAbsent(visit.anywhere(), this::ofKind);
            return visit.place().equals(Place.ANY)
                    ? ofKind
                    : drawn(visit, ofKind, Correction.Basis.PLACE, OF_PLACE, SURE_OF_PLACE);
        }

        /** The fleet's error alone is no evidence about a type that has never been seen. */
        private Estimate ofKind(AskedVisit visit) {
            Estimate wider = new Estimate(
                    Math.max(fleetsError, -visit.seconds() / 2.0), Correction.Basis.FLEET, fleet.size(), List.of());
            Estimate estimate = drawn(visit, wider, Correction.Basis.TYPE, 2 * OF_KIND, SURE_OF_MANY);
            return estimate.votes.isEmpty() ? new Estimate(0, Correction.Basis.TYPE, 0, List.of()) : estimate;
        }

        private Estimate drawn(AskedVisit visit, Estimate wider, Correction.Basis basis, int most, double sureness) {
            Samples samples = requireNonNull(latest.get(Group.of(visit)));
            List<Experience.Sample> asAsked = new Samples(
                            plannedFor(visit, samples.heldOut), requireNonNull(earlierAsAsked.get(visit)))
                    .of(allDays);
            List<Votes.Vote> all = Votes.of(
                    visit.seconds(),
                    asAsked,
                    samples.of(allDays),
                    requireNonNull(askedToday.get(Group.of(visit))),
                    wider.error);
            List<Votes.Vote> votes = all.subList(0, Math.min(most, all.size()));
            double error = Medians.drawnToward(wider.error, votes, Votes.Vote::error, sureness);
            boolean isOwn = !votes.isEmpty() && (error != wider.error || error == Medians.of(votes, Votes.Vote::error));
            return isOwn
                    ? new Estimate(error, basis, votes.size(), votes)
                    : new Estimate(error, wider.basis, wider.count, votes);
        }
    }
}
