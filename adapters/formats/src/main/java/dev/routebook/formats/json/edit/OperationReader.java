package dev.routebook.formats.json.edit;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.edit.Add;
import dev.routebook.domain.edit.AddVehicle;
import dev.routebook.domain.edit.Assign;
import dev.routebook.domain.edit.Cancel;
import dev.routebook.domain.edit.CarryOver;
import dev.routebook.domain.edit.NewShipment;
import dev.routebook.domain.edit.NewVehicle;
import dev.routebook.domain.edit.Operation;
import dev.routebook.domain.edit.Patch;
import dev.routebook.domain.edit.Reference;
import dev.routebook.domain.edit.Reorder;
import dev.routebook.domain.edit.Retry;
import dev.routebook.domain.edit.Scale;
import dev.routebook.domain.edit.TakeBackDelays;
import dev.routebook.domain.edit.Transfer;
import dev.routebook.domain.edit.Unassign;
import dev.routebook.domain.edit.Update;
import dev.routebook.domain.edit.UpdateVehicle;
import dev.routebook.domain.edit.Withdraw;
import dev.routebook.domain.edit.WrongOperation;
import dev.routebook.domain.request.TimeWindow;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.suggest.PlacementLimits;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.request.RequestReader;
import dev.routebook.formats.json.schema.Field;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one of a dispatcher's operations. A field that it doesn't take is refused. */
final class OperationReader {
    private static final MessageReader<Reorder.Entry> ENTRY = entry();

    static final MessageReader<Operation> OPERATION = new OperationReader().reader();

    private static final String KINDS =
            "assign, unassign, reorder, add, update, patch, cancel, retry, carryOver, withdraw, addVehicle, updateVehicle, takeBackDelays and scale";

    /** One or several fields, as a refusal names them. */
    private record Part<T>(String names, Function<Message, Optional<T>> value) {}

    /** A list to reorder, and a factor to scale. */
    private record Visits(
            @Nullable List<Reorder.Entry> order, @Nullable Double factor) {}

    private final Schema schema = Schema.only();
    private final List<Part<?>> parts = new ArrayList<>();
    private final Field<String> op = schema.text("op");
    private final Part<Reference> shipment =
            part("shipmentIndex or shipmentLabel", References.shipment(schema, "shipment"));
    private final Part<Reference> vehicle = part("vehicleIndex or vehicleLabel", References.of(schema, "vehicle"));
    private final Part<Reference> toShipment = part("toShipmentIndex", References.shipment(schema, "toShipment"));
    private final Part<Reference> toVehicle = part("toVehicleIndex", References.of(schema, "toVehicle"));
    private final Part<PlacementLimits.Side> pickup = side("pickup");
    private final Part<PlacementLimits.Side> delivery = side("delivery");
    private final Part<Visits> visits = field("visits", OperationReader::visits);
    private final Part<Double> travel = field("travel", Scalars::real);
    private final Part<Boolean> spare = field("spare", Scalars::bool);
    private final Part<Opaque> whole = field("shipment", OperationReader::checkedShipment);
    private final Part<NewVehicle> newVehicle = field("vehicle", OperationReader::newVehicle);
    private final Part<Transfer> goods = field("goods", in -> OwnValues.of(in, Transfer.values()));
    private final Part<String> ref = field("ref", Cursor::string);
    private final Part<UUID> fromPlan = field("fromPlanId", OwnValues::id);
    private final Part<List<TimeWindow>> windows = field("timeWindows", listOf(RequestReader.TIME_WINDOW));

    private MessageReader<Operation> reader() {
        return schema.into(read -> {
            Given given = new Given(read, read.get(op));
            Operation operation = operation(given);
            parts.stream()
                    .filter(part ->
                            !given.used.contains(part) && part.value.apply(read).isPresent())
                    .findFirst()
                    .ifPresent(part -> {
                        throw read.refuse(given.op + " takes no " + part.names + ".");
                    });
            return operation;
        });
    }

    private Operation operation(Given given) {
        return switch (given.op.toLowerCase(Locale.ROOT)) {
            case "assign" -> assignment(given);
            case "unassign" -> new Unassign(given.need(shipment));
            case "reorder" ->
                new Reorder(
                        given.need(vehicle),
                        Optional.ofNullable(given.need(visits).order)
                                .orElseThrow(() -> given.read.refuse("The visits of reorder are a list.")));
            case "add" -> new Add(newShipment(given.need(whole)), given.take(ref));
            case "update" -> new Update(given.need(shipment), newShipment(given.need(whole)));
            case "patch" -> patch(given.need(shipment), given.need(whole));
            case "cancel" -> new Cancel(given.need(shipment));
            case "retry" -> new Retry(assignment(given));
            case "carryover" ->
                new CarryOver(
                        given.need(fromPlan),
                        given.need(shipment),
                        given.take(toShipment),
                        given.take(toShipment) == null ? given.take(windows) : null,
                        given.take(ref));
            case "withdraw" ->
                new Withdraw(
                        given.need(vehicle),
                        given.take(goods),
                        given.take(toVehicle),
                        requireNonNullElse(given.take(spare), true));
            case "scale" -> scale(given);
            case "addvehicle" -> new AddVehicle(given.need(newVehicle));
            case "updatevehicle" -> new UpdateVehicle(given.need(vehicle), given.need(newVehicle));
            case "takebackdelays" -> new TakeBackDelays(given.need(vehicle));
            default ->
                throw given.read.refuse("op must be one of " + KINDS + ", but is " + Unreadable.quote(given.op) + ".");
        };
    }

    private Scale scale(Given given) {
        Visits stated = given.take(visits);
        Double factor = stated == null ? null : stated.factor;
        if (stated != null ? factor == null : given.take(travel) == null) {
            throw given.read.refuse("scale needs visits or travel, each a factor such as 1.3.");
        }
        return new Scale(requireNonNullElse(factor, 1.0), requireNonNullElse(given.take(travel), 1.0));
    }

    private static Visits visits(Cursor in) {
        return in.isArray() ? new Visits(listOf(ENTRY).apply(in), null) : new Visits(null, Scalars.real(in));
    }

    private Assign assignment(Given given) {
        return new Assign(
                given.need(shipment),
                given.take(vehicle),
                requireNonNullElse(given.take(pickup), PlacementLimits.Side.ANY),
                requireNonNullElse(given.take(delivery), PlacementLimits.Side.ANY),
                given.take(goods));
    }

    /** The fields of one operation, and which of them it has used. */
    private static final class Given {
        final Message read;
        final String op;
        final Set<Part<?>> used = new HashSet<>();

        Given(Message read, String op) {
            this.read = read;
            this.op = op;
        }

        <T> @Nullable T take(Part<T> part) {
            used.add(part);
            return part.value.apply(read).orElse(null);
        }

        <T> T need(Part<T> part) {
            used.add(part);
            return part.value.apply(read).orElseThrow(() -> read.refuse(op + " needs " + part.names + "."));
        }
    }

    private <T> Part<T> part(String names, Function<Message, Optional<T>> value) {
        Part<T> part = new Part<>(names, value);
        parts.add(part);
        return part;
    }

    private <T> Part<T> field(String name, Function<Cursor, T> reader) {
        var field = schema.optional(name, reader);
        return part(name, read -> Optional.ofNullable(read.get(field)));
    }

    private Part<PlacementLimits.Side> side(String name) {
        var position = schema.optional(name + "Position", Scalars::int32);
        var alternative = schema.optional(name + "Alternative", Scalars::int32);
        return part(
                name + "Position or " + name + "Alternative",
                read -> Optional.of(new PlacementLimits.Side(read.get(position), read.get(alternative)))
                        .filter(side -> !side.equals(PlacementLimits.Side.ANY)));
    }

    private static <T> Function<Cursor, List<T>> listOf(MessageReader<T> element) {
        return in -> in.list(ReadBudget.Counted.VISITS, element);
    }

    private static MessageReader<Reorder.Entry> entry() {
        Schema entry = Schema.only();
        var shipment = References.shipment(entry, "shipment");
        var isPickup = entry.optional("isPickup", Scalars::bool);
        // Google's JSON leaves an index of 0 out.
        return entry.into(
                read -> new Reorder.Entry(shipment.apply(read).orElse(new Reference.Index(0)), read.get(isPickup)));
    }

    /** A patch is read as a shipment too, so that a wrong value is refused at its place. */
    static Opaque checkedShipment(Cursor in) {
        int start = in.offset();
        RequestReader.SHIPMENT.apply(in);
        return in.since(start);
    }

    static NewShipment newShipment(Opaque json) {
        return new NewShipment(RequestReader.SHIPMENT.apply(RequestAmender.open(json.bytes())), json);
    }

    private static Patch patch(Reference shipment, Opaque patch) {
        return new Patch(shipment, ShipmentText.fieldsOf(patch), before -> {
            try {
                return newShipment(new Opaque(ShipmentText.patched(before, patch)));
            } catch (Unreadable wrong) {
                throw new WrongOperation("With this patch the shipment would be unreadable: " + wrong.getMessage());
            }
        });
    }

    private static NewVehicle newVehicle(Cursor in) {
        int start = in.offset();
        Vehicle model = RequestReader.VEHICLE.apply(in);
        return new NewVehicle(model, in.since(start));
    }
}
