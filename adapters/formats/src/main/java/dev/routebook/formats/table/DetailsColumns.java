package dev.routebook.formats.table;

import dev.routebook.domain.details.Contact;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.Requirement;
import dev.routebook.domain.details.Slot;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An order's details as columns, under the names that a CSV of details takes. */
public final class DetailsColumns {
    private DetailsColumns() {}

    public static <T> Columns<T> addTo(
            Columns<T> columns, Function<T, @Nullable Details> details, Function<T, @Nullable Slot> slot) {
        columns.add("reference", details, it -> stated(it.reference()));
        addContact(columns, "", details, Details::contact);
        addContact(columns, "pickup_", details, Details::pickup);
        return columns.add("barcodes", details, it -> stated(String.join(", ", it.barcodes())))
                .add(
                        "requires",
                        details,
                        it -> stated(
                                it.requires().stream().map(Requirement::name).collect(Collectors.joining(", "))))
                .add("has_goods", details, Details::hasGoods)
                .add("attributes", details, it -> it.attributes().isEmpty() ? null : it.attributes())
                .add("slot_start", slot, Slot::startTime)
                .add("slot_end", slot, Slot::endTime);
    }

    public static @Nullable String stated(String text) {
        return text.isEmpty() ? null : text;
    }

    private static <T> void addContact(
            Columns<T> columns,
            String prefix,
            Function<T, @Nullable Details> details,
            Function<Details, Contact> contact) {
        columns.add(prefix + "name", details, it -> stated(contact.apply(it).name()))
                .add(prefix + "address", details, it -> stated(contact.apply(it).address()))
                .add(prefix + "phone", details, it -> stated(contact.apply(it).phone()))
                .add(prefix + "email", details, it -> stated(contact.apply(it).email()))
                .add(
                        prefix + "instructions",
                        details,
                        it -> stated(contact.apply(it).instructions()));
    }
}
