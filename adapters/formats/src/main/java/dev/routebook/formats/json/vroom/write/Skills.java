package dev.routebook.formats.json.vroom.write;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.request.Request;
import dev.routebook.formats.json.vroom.convert.Lineage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says by skills which vehicles may take which orders. The user's own stay, and new ones say what edits have changed. */
final class Skills {
    private final Map<Integer, Set<String>> ofVehicles = new HashMap<>();
    private final Map<Integer, Set<String>> ofOrders = new HashMap<>();
    private final Map<List<Integer>, String> added = new HashMap<>();
    private final long firstNew;

    private record Demand(Set<String> skills, List<Integer> allowed) {}

    /** For just those orders and vehicles. */
    Skills(Request request, Lineage lineage, List<Integer> orders, List<Integer> vehicles) {
        Map<Demand, List<Integer>> alike = orders.stream()
                .collect(Collectors.groupingBy(
                        index -> new Demand(
                                lineage.order(index).skills(),
                                request.shipments().get(index).allowedVehicleIndices()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Set<String> needed = alike.keySet().stream()
                .flatMap(demand -> demand.skills.stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (int vehicle : vehicles) {
            Lineage.Shift shift = lineage.vehicle(vehicle);
            Set<String> skills = new LinkedHashSet<>(shift.entry() == Lineage.NOT_LISTED ? needed : shift.skills());
            if (shift.entry() == Lineage.NOT_LISTED) {
                alike.keySet().stream()
                        .filter(demand -> !demand.allowed.isEmpty() && !demand.allowed.contains(vehicle))
                        .forEach(demand -> skills.removeAll(demand.skills));
            }
            ofVehicles.put(vehicle, skills);
        }
        firstNew = 1
                + Stream.concat(needed.stream(), ofVehicles.values().stream().flatMap(Set::stream))
                        .filter(skill -> skill.length() < 10)
                        .mapToLong(Long::parseLong)
                        .max()
                        .orElse(0);
        alike.forEach((demand, its) -> {
            Set<String> skills = skillsFor(demand, vehicles);
            its.forEach(index -> ofOrders.put(index, skills));
        });
    }

    Set<String> ofVehicle(int index) {
        return requireNonNull(ofVehicles.get(index));
    }

    Set<String> ofOrder(int index) {
        return requireNonNull(ofOrders.get(index));
    }

    private Set<String> skillsFor(Demand demand, List<Integer> vehicles) {
        List<Integer> wanted = demand.allowed.isEmpty()
                ? vehicles
                : vehicles.stream().filter(Set.copyOf(demand.allowed)::contains).toList();
        Set<Integer> able = vehicles.stream()
                .filter(vehicle -> ofVehicle(vehicle).containsAll(demand.skills))
                .collect(Collectors.toSet());
        boolean keepsOwn = able.containsAll(wanted);
        Set<String> skills = new LinkedHashSet<>(keepsOwn ? demand.skills : Set.of());
        if (wanted.size() < (keepsOwn ? able.size() : vehicles.size())) {
            String skill = added.computeIfAbsent(wanted, first -> Long.toString(firstNew + added.size()));
            wanted.forEach(vehicle -> ofVehicle(vehicle).add(skill));
            skills.add(skill);
        }
        return skills;
    }
}
