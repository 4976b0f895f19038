package dev.routebook.domain.edit;

import dev.routebook.domain.journal.Act;
import dev.routebook.domain.journal.JournalEntry;
import dev.routebook.domain.request.Request;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The orders and the vehicle that an operation is about.
 *
 * @param fields JSON Pointers to the only parts of the order that it changes; empty if it is about the whole
 * @param withItsOrders whether it is about each of that vehicle's orders too
 */
public record Concerns(
        List<Reference> shipments, @Nullable Reference vehicle, List<String> fields, boolean withItsOrders) {
    static final Concerns NOTHING = of(null, null);

    static Concerns of(@Nullable Reference shipment, @Nullable Reference vehicle) {
        return new Concerns(Stream.ofNullable(shipment).toList(), vehicle, List.of(), false);
    }

    /** @throws EditConflict if one of those entries is about the same */
    void requireUntouchedBy(List<JournalEntry> entries, Request request) {
        for (JournalEntry entry : entries) {
            if (isTouchedBy(entry.act(), request)) {
                throw new EditConflict(entry);
            }
        }
    }

    private boolean isTouchedBy(Act act, Request request) {
        if (act.kind() == Act.Kind.ANYTHING) {
            return !equals(NOTHING);
        }
        if (act.kind().isAboutVehicle()) {
            return isItsVehicle(act.index(), act.label(), request);
        }
        String labelNow = request.hasShipment(act.index())
                ? request.shipments().get(act.index()).name()
                : act.label();
        return (shipments.stream()
                                .anyMatch(
                                        it -> it.mayName(act.index(), act.label()) || it.mayName(act.index(), labelNow))
                        && overlaps(act))
                || (withItsOrders
                        && act.changesVehicle()
                        && Stream.of(act.from(), act.to()).anyMatch(it -> it != null && isItsVehicle(it, "", request)));
    }

    private boolean isItsVehicle(int index, String formerLabel, Request request) {
        return vehicle != null
                && (vehicle.mayName(index, formerLabel)
                        || (request.hasVehicle(index)
                                && vehicle.mayName(
                                        index, request.vehicles().get(index).name())));
    }

    private boolean overlaps(Act act) {
        return fields.isEmpty()
                || act.fields().isEmpty()
                || fields.stream()
                        .anyMatch(mine -> act.fields().stream()
                                .anyMatch(theirs ->
                                        (mine + "/").startsWith(theirs + "/") || theirs.startsWith(mine + "/")));
    }
}
