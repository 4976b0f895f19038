package dev.routebook.bootstrap.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** One stored plan, with its vans and the truth about its parcels. */
final class SimulatedDay {

    final Api api;
    final PlanHandle plan;
    final String tag = Api.unique();
    final Shop shop;
    final List<Recipient> recipients;
    final Map<Integer, Van> vans = new TreeMap<>();
    /** Those that the service must list. */
    final Set<Parcel.Name> names = new HashSet<>();

    private final Map<Parcel.Name, Parcel> parcels = new HashMap<>();
    private final Random random;

    SimulatedDay(Api api, Solved solved, Instant start, Random random) {
        this.api = api;
        this.random = random;
        this.plan = solved.store(api, tag, start);
        List<JsonNode> orders = orders();
        this.shop = new Shop(api, plan, orders);
        admit(orders);
        this.recipients = Recipient.of(this);
    }

    List<JsonNode> orders() {
        return api.readAll(plan.path() + "/orders?pageSize=1000", "orders");
    }

    JsonNode model() {
        return plan.read("/request").get("model");
    }

    Parcel parcel(Parcel.Name name) {
        return parcels.computeIfAbsent(name, any -> new Parcel());
    }

    /** Takes note of those orders that are new. */
    void admit(List<JsonNode> orders) {
        List<Parcel.Name> added =
                orders.stream().map(Parcel.Name::of).filter(names::add).toList();
        JsonNode shipments = added.isEmpty() ? null : model().get("shipments");
        added.forEach(name -> parcel(name).describe(shipments.get(name.index())));
    }

    /** Each used route has a driver, who reads it if there is signal. */
    void brief(Instant now) {
        plan.read()
                .get("routes")
                .valueStream()
                .filter(route -> route.path("visitCount").asInt() > 0)
                .forEach(route -> vans.computeIfAbsent(
                        route.get("vehicleIndex").asInt(), any -> new Van(api, route, now, this::parcel, random)));
        vans.values().forEach(van -> van.readRoute(now));
    }

    /** Whether the service has been told all there is to know of the order. */
    boolean isPlain(Parcel.Name order) {
        return !parcel(order).hasCrossed && vans.values().stream().noneMatch(van -> van.hides(order));
    }
}
