package dev.routebook.domain.learning;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Says by how much each like visit would have missed the duration that is asked for now.
 *
 * <p>Usually that is its own error. But nothing marks a duration as corrected, in a stored plan or in the request, and
 * a correction must neither be made twice nor be forgotten once it works. So where the durations show that it was the
 * same job, a visit counts with the time that it took.
 */
final class Votes {
    record Vote(Experience.Sample sample, double error) {}

    /** So many visits that were planned just as is asked now need no others. */
    private static final int ENOUGH = 4;

    /** Durations within this share of each other are of one size. */
    private static final double ONE_SIZE = 0.2;

    /** A visit that was planned with a correction is left with less than this share of the error. */
    private static final double MOSTLY = 0.75;

    /** A correction is still known as one at so many times its first size. */
    private static final double FARTHEST = 3;

    private final long asked;
    private final List<Experience.Sample> asAsked;
    private final List<Experience.Sample> others;

    private Votes(long asked, List<Experience.Sample> asAsked, List<Experience.Sample> others) {
        this.asked = asked;
        this.asAsked = asAsked;
        this.others = others;
    }

    /**
     * @param asAsked the latest that were planned for those seconds, however long ago
     * @param latest whatever they were planned for
     * @param askedToday the request's durations for such visits, which are therefore no corrections of each other
     * @param prior the wider group's error
     * @return the latest first
     */
    static List<Vote> of(
            long asked,
            List<Experience.Sample> asAsked,
            List<Experience.Sample> latest,
            Set<Long> askedToday,
            double prior) {
        return new Votes(
                        asked,
                        asAsked,
                        latest.stream()
                                .filter(visit -> visit.planned() != asked)
                                .toList())
                .cast(askedToday, prior);
    }

    private List<Vote> cast(Set<Long> askedToday, double prior) {
        List<Experience.Sample> corrected = plannedWithCorrections(askedToday, prior);
        // A visit of no length is a formality, and not a short one of the others.
        if (!corrected.isEmpty() || asAsked.size() >= ENOUGH || asked == 0 || others.isEmpty()) {
            return sameJob(Stream.concat(corrected.stream(), asAsked.stream())).toList();
        }
        Stream<Vote> ofOthers = isCorrectedAlready()
                ? sameJob(others.stream())
                : others.stream().map(visit -> new Vote(visit, Math.max((double) visit.error(), -asked / 2.0)));
        return Stream.concat(sameJob(asAsked.stream()), ofOthers)
                .sorted(Comparator.comparing((Vote vote) -> vote.sample.time()).reversed())
                .toList();
    }

    private Stream<Vote> sameJob(Stream<Experience.Sample> visits) {
        return visits.map(visit -> new Vote(visit, (double) visit.actual() - asked));
    }

    /** Since the asked duration was last planned, these were planned for about what it turned out to need. */
    private List<Experience.Sample> plannedWithCorrections(Set<Long> askedToday, double prior) {
        Instant last = asAsked.isEmpty() ? Instant.MIN : asAsked.get(0).time();
        List<Experience.Sample> since = others.stream()
                .filter(visit -> visit.time().isAfter(last) && !askedToday.contains(visit.planned()))
                .toList();
        double needed = asAsked.isEmpty() ? asked + prior : Medians.of(asAsked, Experience.Sample::actual);
        double gap = needed - asked;
        if (since.isEmpty() || (asAsked.isEmpty() && gap == 0)) {
            return List.of();
        }
        double planned = Medians.of(since, Experience.Sample::planned);
        List<Experience.Sample> alike = near(planned, ONE_SIZE * planned, since);
        if (alike.size() >= (1 - ONE_SIZE) * since.size() && isSameJob(alike, needed)) {
            return alike;
        }
        List<Experience.Sample> near = near(needed, Math.abs(gap) / 2, since);
        return !near.isEmpty() && Math.abs(Medians.of(near, Experience.Sample::error)) < MOSTLY * Math.abs(gap)
                ? near
                : List.of();
    }

    /** Of visits that were all planned about alike. The job may have grown or shrunk since, and its corrections with it. */
    private boolean isSameJob(List<Experience.Sample> visits, double needed) {
        double gap = needed - asked;
        double error = Medians.of(visits, Experience.Sample::error);
        double reach = (Medians.of(visits, Experience.Sample::planned) - asked) / gap;
        return Math.abs(Medians.of(visits, Experience.Sample::actual) - needed) < Math.abs(error - gap)
                || (reach >= 1 - MOSTLY
                        && reach <= FARTHEST
                        && (asAsked.size() >= ENOUGH || Math.abs(error) < MOSTLY * Math.abs(gap)));
    }

    private static List<Experience.Sample> near(double seconds, double within, List<Experience.Sample> visits) {
        return visits.stream()
                .filter(visit -> Math.abs(visit.planned() - seconds) <= within)
                .toList();
    }

    /** Whether the visits all take about the same, and the request has moved toward that from what was planned. */
    private boolean isCorrectedAlready() {
        double takes = Medians.of(others, Experience.Sample::actual);
        double off = asked - takes;
        long farther = others.stream()
                .mapToDouble(visit -> visit.planned() - takes)
                .filter(was -> Math.abs(was) > Math.abs(off) && (was * off >= 0 || Math.abs(off) <= ONE_SIZE * takes))
                .count();
        return 4 * farther >= others.size()
                && Medians.deviation(others, Experience.Sample::actual)
                        <= (1 + ONE_SIZE) * Medians.deviation(others, Experience.Sample::error);
    }
}
