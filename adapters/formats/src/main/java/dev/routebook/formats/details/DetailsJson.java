package dev.routebook.formats.details;

import static java.util.Objects.requireNonNull;

import dev.routebook.domain.details.Contact;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.details.Slot;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.schema.FieldNames;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.syntax.Cursor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Reads orders' details from JSON. */
public final class DetailsJson {
    public static final String FIELD = "details";

    private static final MessageReader<Row> ROW = row();

    /** One that has yet to learn its place. */
    private interface Row {
        SentDetails at(IntSupplier line, String field);
    }

    private DetailsJson() {}

    /** Whether a value is a list of details, and no field of the user's own that happens to have that name. */
    public static boolean isList(Cursor in) {
        if (!in.isArray() || !in.nextElement() || !in.isObject()) {
            return false;
        }
        for (String name = in.nextField(); name != null; name = in.nextField()) {
            if (FieldNames.folded(name).matches("shipment(index|label)")) {
                return true;
            }
            in.skip();
        }
        return false;
    }

    /** Whether the document is an object with no other field than {@value #FIELD}. */
    public static boolean isAlone(Cursor in) {
        if (!in.isObject() || !FIELD.equalsIgnoreCase(in.nextField())) {
            return false;
        }
        in.skip();
        return in.nextField() == null;
    }

    /** Reads {@code {"details": […]}}, or the bare list. */
    public static List<SentDetails> document(Cursor in) {
        Schema body = Schema.only();
        var rows = body.optional(FIELD, DetailsJson::list);
        List<SentDetails> all = in.isArray()
                ? list(in)
                : body.into(read -> Optional.ofNullable(read.get(rows))
                                .orElseThrow(() ->
                                        read.refuse("Send the orders' details as {\"details\": […]}, or as a CSV.")))
                        .apply(in);
        in.requireEnd();
        return all;
    }

    public static List<SentDetails> list(Cursor in) {
        int[] count = {0};
        return in.list(null, element -> {
            Cells.requireRoom(count[0]++);
            String pointer = element.pointer();
            Supplier<Unreadable> here = element.refuseLater("");
            return ROW.apply(element)
                    .at(() -> requireNonNull(here.get().place()).line(), pointer);
        });
    }

    private static MessageReader<Row> row() {
        Schema row = Schema.only();
        var index = row.optional("shipmentIndex", Scalars::int32);
        var label = row.optional("shipmentLabel", Cursor::string);
        var reference = row.field("reference", in -> text(in, Details.LONGEST_LINE), "");
        var contact = contactIn(row);
        Schema pickupFields = Schema.only();
        var pickup = row.field("pickup", pickupFields.into(contactIn(pickupFields)), Contact.NONE);
        var barcodes = row.list("barcodes", in -> text(in, Details.LONGEST_LINE));
        var requires = row.list("requires", in -> Cells.requirement(in.string(), in::refuse));
        var hasGoods = row.optional("hasGoods", Scalars::bool);
        var attributes = row.field("attributes", DetailsJson::attributes, Map.<String, String>of());
        var slot = row.optional("slot", slot());
        return row.into(read -> {
            Integer number = read.get(index);
            String name = read.get(label);
            if (number == null && name == null) {
                throw read.refuse("Say which order this is, with shipmentIndex or shipmentLabel.");
            }
            Details details = Cells.checked(
                    new Details(
                            read.get(reference),
                            contact.apply(read),
                            read.get(pickup),
                            read.get(barcodes).stream()
                                    .filter(code -> !code.isEmpty())
                                    .toList(),
                            read.get(requires),
                            read.get(hasGoods),
                            read.get(attributes)),
                    read::refuse);
            Optional<Optional<Slot>> promised = Optional.ofNullable(read.get(slot));
            return (line, field) -> new SentDetails(
                    number,
                    name,
                    details,
                    promised.flatMap(it -> it).orElse(null),
                    promised.filter(Optional::isEmpty).isPresent(),
                    line,
                    field);
        });
    }

    private static Function<Message, Contact> contactIn(Schema owner) {
        var name = owner.field("name", in -> text(in, Details.LONGEST_LINE), "");
        var address = owner.field("address", in -> text(in, Details.LONGEST_TEXT), "");
        var phone = owner.field("phone", in -> text(in, Details.LONGEST_LINE), "");
        var email = owner.field("email", in -> text(in, Details.LONGEST_LINE), "");
        var instructions = owner.field("instructions", in -> text(in, Details.LONGEST_TEXT), "");
        return read -> new Contact(
                read.get(name), read.get(address), read.get(phone), read.get(email), read.get(instructions));
    }

    /** An empty one withdraws the promise. */
    private static MessageReader<Optional<Slot>> slot() {
        Schema slot = Schema.only();
        var start = slot.time("startTime");
        var end = slot.time("endTime");
        return slot.into(read -> Optional.ofNullable(Cells.slot(read.get(start), read.get(end), read::refuse)));
    }

    private static Map<String, String> attributes(Cursor in) {
        Map<String, String> attributes = new LinkedHashMap<>();
        in.map(value -> value.isTrue() || value.isFalse() ? value.text() : text(value, Details.LONGEST_TEXT))
                .forEach((name, value) -> attributes.put(Cells.within(name, Details.LONGEST_LINE, in::refuse), value));
        attributes.values().removeIf(String::isEmpty);
        return attributes;
    }

    private static String text(Cursor in, int most) {
        return Cells.within(in.string(), most, in::refuse);
    }
}
