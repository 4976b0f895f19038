package dev.routebook.formats.json.request;

import dev.routebook.domain.request.BreakRule;
import dev.routebook.domain.request.DistanceLimit;
import dev.routebook.domain.request.DurationLimit;
import dev.routebook.domain.request.RoadProfile;
import dev.routebook.domain.request.TravelMode;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.schema.Field;
import dev.routebook.formats.json.schema.FieldNames;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.schema.Times;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a request's vehicle. */
final class VehicleReader {
    /** A vehicle among a model's, whose breaks Cloud Fleet Routing lists apart. */
    record Listed(Vehicle vehicle, List<Integer> breakRuleIndices) {
        Vehicle among(List<BreakRule> rules, Message owner) {
            if (breakRuleIndices.isEmpty()) {
                return vehicle;
            }
            int index = breakRuleIndices.get(0);
            if (breakRuleIndices.size() == 1 && index >= 0 && index < rules.size()) {
                return vehicle.breakRule().equals(BreakRule.NONE) ? vehicle.resting(rules.get(index)) : vehicle;
            }
            if (owner.cursor().budget().isTrusted()) {
                return vehicle;
            }
            throw owner.refuse("A vehicle's breakRuleIndices are " + Unreadable.quote(breakRuleIndices.toString())
                    + ", but it takes one index into the model's breakRules, and " + rules.size()
                    + " are given here. Give the vehicle a breakRule of its own.");
        }
    }

    private VehicleReader() {}

    static MessageReader<Vehicle> alone() {
        MessageReader<Listed> listed = listed();
        return new MessageReader<>(
                listed.schema(), read -> listed.builder().apply(read).among(List.of(), read));
    }

    static MessageReader<Listed> listed() {
        Schema vehicle = Schema.annotatable();
        var label = vehicle.text("label");
        var start = terminal(vehicle, "start");
        var end = terminal(vehicle, "end");
        var policy = vehicle.choice("unloadingPolicy", Vehicle.UnloadingPolicy.values());
        var loadLimits = FleetRoutingReader.loadLimits(vehicle);
        var rates = rates(vehicle);
        var routeDuration = vehicle.field("routeDurationLimit", LimitReader.duration(), DurationLimit.NONE);
        var travelDuration = vehicle.field("travelDurationLimit", LimitReader.duration(), DurationLimit.NONE);
        var distance = vehicle.field("routeDistanceLimit", LimitReader.distance(), DistanceLimit.NONE);
        var extraDurations = vehicle.map("extraVisitDurationForVisitType", Times::duration);
        var breakRule = vehicle.field("breakRule", BreakRuleReader.breakRule(), BreakRule.NONE);
        var breakRuleIndices =
                vehicle.lenient("breakRuleIndices", in -> in.list(null, Scalars::int32), List.<Integer>of());
        var profile = profile(vehicle);
        var multiple = vehicle.lenient("travelDurationMultiple", Scalars::real, 1.0);
        var drivesEmpty = vehicle.lenient("usedIfRouteIsEmpty", Scalars::bool, false);
        var ignore = vehicle.lenient("ignore", Scalars::bool, false);
        var maxTasks = vehicle.lenientOptional("vroomMaxTasks", Scalars::int64, null);
        var type = vehicle.lenient("vroomType", Scalars::text, "");
        var displayName = vehicle.lenient("displayName", Scalars::text, "");
        vehicle.limits(
                "startTimeWindows",
                "endTimeWindows",
                "unloadingPolicy",
                "loadLimits",
                "routeDurationLimit",
                "travelDurationLimit",
                "routeDistanceLimit",
                "extraVisitDurationForVisitType",
                "breakRule",
                "usedIfRouteIsEmpty",
                "ignore");
        return vehicle.into(read -> new Listed(
                new Vehicle(
                        read.get(label),
                        read.get(displayName),
                        read.get(type),
                        start.apply(read),
                        end.apply(read),
                        read.get(policy),
                        loadLimits.apply(read),
                        rates.apply(read),
                        read.get(routeDuration),
                        read.get(travelDuration),
                        read.get(distance),
                        read.get(maxTasks),
                        read.get(extraDurations),
                        read.get(breakRule),
                        profile.apply(read),
                        // A multiple must be positive, so a zero is a printed default.
                        read.get(multiple) > 0 ? read.get(multiple) : 1,
                        read.get(drivesEmpty),
                        read.get(ignore)),
                read.get(breakRuleIndices)));
    }

    private static Function<Message, RoadProfile> profile(Schema vehicle) {
        var mode = vehicle.lenient("travelMode", VehicleReader::travelMode, TravelMode.DRIVING);
        var avoided = vehicle.lenient("routeModifiers", routeModifiers(), Set.<RoadProfile.Avoided>of());
        var name = vehicle.lenient("vroomProfile", Scalars::text, "");
        return read -> new RoadProfile(
                read.get(mode) == TravelMode.DRIVING
                        ? RoadProfile.named(read.get(name)).mode()
                        : read.get(mode),
                read.get(name),
                read.get(avoided));
    }

    private static MessageReader<Set<RoadProfile.Avoided>> routeModifiers() {
        Schema modifiers = Schema.annotatable();
        Map<RoadProfile.Avoided, Field<Boolean>> flags = new EnumMap<>(RoadProfile.Avoided.class);
        for (RoadProfile.Avoided what : RoadProfile.Avoided.values()) {
            flags.put(
                    what,
                    modifiers.flag(FieldNames.camelCase("avoid_" + what.name().toLowerCase(Locale.ROOT))));
        }
        return modifiers.into(read -> flags.entrySet().stream()
                .filter(flag -> read.get(flag.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet()));
    }

    private static TravelMode travelMode(Cursor in) {
        return Scalars.names(Scalars.enumText(in), 2, "WALKING") ? TravelMode.WALKING : TravelMode.DRIVING;
    }

    private static Function<Message, Vehicle.Terminal> terminal(Schema vehicle, String which) {
        var place = LocationReader.place(vehicle, which);
        var tags = vehicle.strings(which + "Tags");
        var windows = vehicle.choices(which + "TimeWindows", LimitReader.timeWindow());
        return read -> new Vehicle.Terminal(place.apply(read), read.get(tags), read.get(windows));
    }

    private static Function<Message, Vehicle.Rates> rates(Schema vehicle) {
        var fixed = vehicle.real("fixedCost");
        var perHour = vehicle.real("costPerHour");
        var perTraveledHour = vehicle.real("costPerTraveledHour");
        var perKilometer = vehicle.real("costPerKilometer");
        var perTaskHour = vehicle.lenient("vroomCostPerTaskHour", Scalars::real, 0.0);
        return read -> new Vehicle.Rates(
                read.get(fixed),
                read.get(perHour),
                read.get(perTraveledHour),
                read.get(perKilometer),
                read.get(perTaskHour));
    }
}
