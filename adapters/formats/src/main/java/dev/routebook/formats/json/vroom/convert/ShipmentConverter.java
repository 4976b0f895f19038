package dev.routebook.formats.json.vroom.convert;

import dev.routebook.domain.request.RideLimit;
import dev.routebook.domain.request.Setup;
import dev.routebook.domain.request.Shipment;
import dev.routebook.domain.request.Site;
import dev.routebook.domain.request.VisitRequest;
import dev.routebook.domain.route.Loads;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.vroom.VroomInput.Seconds;
import dev.routebook.formats.json.vroom.VroomInput.Van;
import dev.routebook.formats.json.vroom.convert.AskedOrders.Order;
import dev.routebook.formats.json.vroom.convert.AskedOrders.Stop;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes Google's shipments, and notes what the vehicles need for them. */
final class ShipmentConverter {
    /** A shipment with its visits, and their JSON as it is written. */
    private static final int BYTES_PER_SHIPMENT = 2_000;

    /** A list that has an entry for each vehicle makes a small input large. */
    private static final int BYTES_PER_ENTRY = 48;

    private final List<Van> vans;
    private final Set<String> vehicleTypes;

    private final MatrixTags tags;
    private final Timescale timescale;
    private final Memory memory;
    private final Map<Set<String>, List<Integer>> allowedBySkills = new HashMap<>();
    private final Map<String, Map<String, Duration>> extrasByVehicleType = new HashMap<>();
    private boolean needsNobody;

    ShipmentConverter(List<Van> vans, MatrixTags tags, Timescale timescale, Memory memory) {
        this.vans = vans;
        this.vehicleTypes = vans.stream().map(Van::type).collect(Collectors.toCollection(LinkedHashSet::new));
        this.tags = tags;
        this.timescale = timescale;
        this.memory = memory;
    }

    Shipment convert(Order order) {
        List<Integer> allowed = allowedBySkills.computeIfAbsent(order.lineage().skills(), this::allowed);
        memory.reserve(BYTES_PER_SHIPMENT + (long) BYTES_PER_ENTRY * allowed.size());
        return new Shipment(
                order.label(),
                "",
                visits(order.pickup()),
                visits(order.delivery()),
                order.amount(),
                null,
                allowed,
                List.of(),
                List.of(),
                RideLimit.NONE,
                "",
                false,
                order.priority(),
                List.of(),
                0);
    }

    /** Whether some shipment is allowed only on a vehicle past the input's last, since none has its skills. */
    boolean needsNobody() {
        return needsNobody;
    }

    Map<String, Duration> extraTimesOf(Van van) {
        return extrasByVehicleType.getOrDefault(van.type(), Map.of());
    }

    /** To Google, an empty list means every vehicle. */
    private List<Integer> allowed(Set<String> skills) {
        memory.reserve((long) Integer.BYTES * vans.size());
        List<Integer> able = IntStream.range(0, vans.size())
                .filter(i -> vans.get(i).skills().containsAll(skills))
                .boxed()
                .toList();
        needsNobody |= able.isEmpty();
        return able.isEmpty() ? List.of(vans.size()) : able.size() == vans.size() ? List.of() : able;
    }

    /** A visit lasts as long as the quickest type of vehicle takes, and each slower type adds its own time. */
    private List<VisitRequest> visits(@Nullable Stop stop) {
        if (stop == null) {
            return List.of();
        }
        Seconds service = stop.task().service();
        Set<String> types = service.byType().isEmpty() ? Set.of("") : vehicleTypes;
        memory.reserve((long) BYTES_PER_ENTRY * types.size());
        long least = types.stream().mapToLong(service::on).min().orElse(0);
        Set<String> visitTypes = new LinkedHashSet<>();
        for (String type : types) {
            long extra = service.on(type) - least;
            if (extra > 0) {
                String name = extra + "s more on " + (type.isEmpty() ? "a vehicle of no type" : "type " + type);
                visitTypes.add(name);
                extrasByVehicleType
                        .computeIfAbsent(type, first -> new LinkedHashMap<>())
                        .put(name, Duration.ofSeconds(extra));
            }
        }
        return List.of(new VisitRequest(
                stop.label(),
                Site.at(stop.task().spot().position()),
                Site.NOWHERE,
                tags.of(stop.task().spot()),
                stop.task().windows().stream().map(timescale::window).toList(),
                Duration.ofSeconds(least),
                setup(stop.task().setup()),
                0,
                Loads.NONE,
                stop.collects(),
                visitTypes));
    }

    private static Setup setup(Seconds stated) {
        Map<String, Duration> byType = new LinkedHashMap<>();
        stated.byType().forEach((type, seconds) -> byType.put(type, Duration.ofSeconds(seconds)));
        return stated.usual() == 0 && byType.isEmpty()
                ? Setup.NONE
                : new Setup(Duration.ofSeconds(stated.usual()), byType);
    }
}
