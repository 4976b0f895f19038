package dev.routebook.formats.json.response;

import dev.routebook.domain.route.Extra;
import dev.routebook.domain.route.Loads;
import dev.routebook.domain.route.Route;
import dev.routebook.domain.route.Transition;
import dev.routebook.domain.route.Visit;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stops a route that is well-formed, but would be misread or would grow out of bounds. */
final class RouteScreening {
    /** What a load takes in JSON, beside its type's name. */
    private static final int BYTES_PER_LOAD = 16;

    /** @param doubt the refusal that it gets unless the rest of its document is plainly Google's */
    record Candidate(Route route, @Nullable Supplier<Unreadable> doubt) {
        boolean isPlainlyGoogles() {
            return doubt == null
                    && (route.isUsed()
                            || route.vehicleIndex() != 0
                            || !route.vehicleLabel().isEmpty());
        }
    }

    private RouteScreening() {}

    static Candidate screen(Message read, Route route) {
        if (read.cursor().budget().isTrusted()) {
            return new Candidate(route, null);
        }
        countDerivedLoads(route, read.cursor().budget());
        return new Candidate(route, doubtAbout(route, read));
    }

    /** @param isGoogles whether what stands beside the routes shows that */
    static List<Route> admit(List<Candidate> candidates, boolean isGoogles) {
        if (!isGoogles && candidates.stream().noneMatch(Candidate::isPlainlyGoogles)) {
            for (Candidate candidate : candidates) {
                if (candidate.doubt() != null) {
                    throw candidate.doubt().get();
                }
            }
        }
        return candidates.stream().map(Candidate::route).toList();
    }

    /** Other solvers' answers have "routes" too, which would pass for unused vehicles with unknown fields. */
    private static @Nullable Supplier<Unreadable> doubtAbout(Route route, Message read) {
        if (route.isUsed() || route.extras().isEmpty()) {
            return null;
        }
        List<Extra> unknown = route.extras().fields().stream()
                .filter(extra -> extra.kind() == Extra.Kind.UNKNOWN)
                .toList();
        boolean listsStops = unknown.stream()
                .anyMatch(extra -> Bytes.of(extra.value().bytes()).startsWith('[', '{'));
        boolean claimsToDrive = !unknown.isEmpty()
                && route.vehicleStartTime() != null
                && !route.vehicleStartTime().equals(route.vehicleEndTime());
        if (listsStops || claimsToDrive || (!read.hadKnownField() && unknown.size() > 1)) {
            String names = unknown.stream().limit(8).map(Extra::name).collect(Collectors.joining(", "));
            return read.cursor()
                    .refuseLater(
                            "This route has no visits or transitions, but has " + Unreadable.quote(names)
                                    + ". It looks like another solver's format; Routebook reads those of Google's Route Optimization API and of VROOM.");
        }
        return null;
    }

    /** Recompute may list every type of load on every transition, so a small file could become a huge one. */
    private static void countDerivedLoads(Route route, ReadBudget budget) {
        if (!route.statesLoads()) {
            return;
        }
        Set<String> types = new HashSet<>();
        long stated = 0;
        for (Transition transition : route.transitions()) {
            stated += addTypes(transition.vehicleLoads(), types);
        }
        for (Visit visit : route.visits()) {
            addTypes(visit.loadDemands(), types);
        }
        long perTransition = types.stream().mapToLong(RouteScreening::size).sum();
        budget.derivedLoads(perTransition * route.transitions().size() - stated);
    }

    private static long addTypes(Loads loads, Set<String> types) {
        long size = 0;
        for (int i = 0; i < loads.size(); i++) {
            types.add(loads.typeAt(i));
            size += size(loads.typeAt(i));
        }
        return size;
    }

    private static long size(String type) {
        return (long) BYTES_PER_LOAD + type.length();
    }
}
