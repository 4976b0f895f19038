package dev.routebook.router;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.routebook.application.port.Router;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.geo.Polyline;
import dev.routebook.domain.request.TravelMode;
import dev.routebook.domain.travel.Road;
import dev.routebook.domain.travel.Trip;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Asks a GraphHopper server. Whatever goes wrong only leaves trips without an answer. */
@Startup
@Singleton
final class GraphHopperRouter implements Router {
    private static final Logger LOG = Logger.getLogger(GraphHopperRouter.class);
    private static final int TRIPS_PER_CALL = 250;

    private final RouterSettings settings;
    private final @Nullable GraphHopperApi api;

    /** So that an outage is logged once. */
    private final AtomicBoolean isFailing = new AtomicBoolean();

    /** Likewise, the modes whose calls it refuses whatever their places. */
    private final Set<TravelMode> refused = ConcurrentHashMap.newKeySet();

    GraphHopperRouter(RouterSettings settings) {
        this.settings = settings;
        this.api = settings.url()
                .map(url -> {
                    if (!String.valueOf(url.getScheme()).matches("https?") || url.getHost() == null) {
                        throw new ConfigurationException(
                                "ROUTEBOOK_ROUTER_URL must be an http or https URL, such as http://127.0.0.1:8989.");
                    }
                    long millis = settings.timeout().toMillis();
                    return QuarkusRestClientBuilder.newBuilder()
                            .baseUri(url)
                            .connectTimeout(millis, TimeUnit.MILLISECONDS)
                            .readTimeout(millis, TimeUnit.MILLISECONDS)
                            .build(GraphHopperApi.class);
                })
                .orElse(null);
    }

    @Override
    public Optional<Duration> patience() {
        return settings.url().map(url -> settings.timeout());
    }

    @Override
    public Map<Trip, Optional<Road>> roads(List<Trip> trips, Duration within) {
        long deadline = System.nanoTime() + within.toNanos();
        Map<Trip, Optional<Road>> answers = new HashMap<>();
        try {
            for (int from = 0; from < trips.size(); from += TRIPS_PER_CALL) {
                trips.subList(from, Math.min(trips.size(), from + TRIPS_PER_CALL)).stream()
                        .collect(Collectors.groupingBy(Trip::mode))
                        .values()
                        .forEach(alike -> ask(alike, deadline, answers));
            }
            isFailing.set(false);
        } catch (RuntimeException failure) {
            if (!isFailing.getAndSet(true)) {
                // Its message may quote a position.
                LOG.warnf(
                        "The router is slow, away or wrong, so legs are estimated from the straight line: %s",
                        failure instanceof WebApplicationException refusal
                                ? "it answered " + refusal.getResponse().getStatus()
                                : failure.getClass().getSimpleName());
            }
        }
        return answers;
    }

    /** @param trips of one mode */
    private void ask(List<Trip> trips, long deadline, Map<Trip, Optional<Road>> answers) {
        if (trips.isEmpty()) {
            return;
        }
        TravelMode mode = trips.get(0).mode();
        List<LatLng> points = Walk.through(trips);
        try {
            GraphHopperApi.Query query = GraphHopperApi.Query.through(points, profileFor(mode));
            Map<Trip, Road> legs = legs(
                    requireNonNull(api)
                            .route(query)
                            .await()
                            .atMost(Duration.ofNanos(deadline - System.nanoTime()))
                            .paths()
                            .get(0),
                    points,
                    mode);
            trips.forEach(trip -> answers.put(trip, Optional.ofNullable(legs.get(trip))));
            refused.remove(mode);
        } catch (WebApplicationException refusal) {
            if (refusal.getResponse().getStatus() != 400) {
                throw refusal;
            }
            askAround(
                    requireNonNullElse(
                            refusal.getResponse()
                                    .readEntity(GraphHopperApi.Complaint.class)
                                    .hints(),
                            List.of()),
                    trips,
                    points,
                    deadline,
                    answers);
        }
    }

    /** One point off the map, or one leg with no way, fails the whole call. */
    private void askAround(
            List<GraphHopperApi.Hint> hints,
            List<Trip> trips,
            List<LatLng> points,
            long deadline,
            Map<Trip, Optional<Road>> answers) {
        Set<LatLng> offMap = hints.stream()
                .map(GraphHopperApi.Hint::pointIndex)
                .filter(Objects::nonNull)
                .map(points::get)
                .collect(Collectors.toSet());
        boolean isAboutOneLeg = hints.stream().anyMatch(GraphHopperApi.Hint::isAboutOneLeg);
        if (!offMap.isEmpty()) {
            trips.stream()
                    .filter(trip -> offMap.contains(trip.from()) || offMap.contains(trip.to()))
                    .forEach(trip -> answers.put(trip, Optional.empty()));
            ask(trips.stream().filter(trip -> !answers.containsKey(trip)).toList(), deadline, answers);
        } else if (isAboutOneLeg && trips.size() > 1) {
            ask(trips.subList(0, trips.size() / 2), deadline, answers);
            ask(trips.subList(trips.size() / 2, trips.size()), deadline, answers);
        } else if (isAboutOneLeg) {
            answers.put(trips.get(0), Optional.empty());
        } else {
            // The trips get no answer, so that they are asked again once the router is set right.
            explainRefusal(trips.get(0).mode(), hints);
        }
    }

    /** Without the router's own message, which may quote a position. */
    private void explainRefusal(TravelMode mode, List<GraphHopperApi.Hint> hints) {
        if (refused.add(mode)) {
            LOG.warnf(
                    "The router %s \"%s\", so legs are estimated from the straight line."
                            + " Check ROUTEBOOK_ROUTER_%s_PROFILE against the router's /info.",
                    hints.stream().anyMatch(GraphHopperApi.Hint::isAboutAnUnknownProfile)
                            ? "has no profile"
                            : "refuses calls for the profile",
                    profileFor(mode),
                    mode);
        }
    }

    private String profileFor(TravelMode mode) {
        return switch (mode) {
            case DRIVING -> settings.drivingProfile();
            case WALKING -> settings.walkingProfile();
            case CYCLING -> settings.cyclingProfile();
        };
    }

    private static Map<Trip, Road> legs(GraphHopperApi.Way way, List<LatLng> points, TravelMode mode) {
        List<LatLng> path = Polyline.decode(way.points());
        List<List<Double>> times = requireNonNull(way.details().get("leg_time"));
        List<List<Double>> distances = requireNonNull(way.details().get("leg_distance"));
        if (times.size() != points.size() - 1 || distances.size() != times.size()) {
            throw new IllegalStateException("The legs don't match the points.");
        }
        Map<Trip, Road> legs = new HashMap<>();
        for (int i = 0; i < times.size(); i++) {
            List<LatLng> part = path.subList(
                    times.get(i).get(0).intValue(), times.get(i).get(1).intValue() + 1);
            legs.put(
                    new Trip(points.get(i), points.get(i + 1), mode),
                    new Road(times.get(i).get(2) / 1000, distances.get(i).get(2), Polyline.encode(part)));
        }
        return legs;
    }
}
