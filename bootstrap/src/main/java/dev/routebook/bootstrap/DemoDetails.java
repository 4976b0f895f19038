package dev.routebook.bootstrap;

import dev.routebook.domain.details.Contact;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.Requirement;
import dev.routebook.domain.details.SentDetails;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Shipment;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Made-up people for the demo's orders. Each says so, its phone is of the range that is kept for fiction, and its email of a domain that is. */
final class DemoDetails {
    private static final List<String> TRADES =
            List.of("Bakery", "Florist", "Café", "Bookshop", "Pharmacy", "Deli", "Studio", "Workshop", "Grocer");
    private static final List<String> STREETS =
            List.of("Example Street", "Sample Avenue", "Placeholder Road", "Fiction Lane", "Specimen Drive");
    private static final List<String> INSTRUCTIONS = List.of(
            "",
            "Ring at the side door.",
            "",
            "Call ten minutes before.",
            "Leave it with the neighbour if nobody is in.");
    private static final List<List<Requirement>> PROOFS = List.of(
            List.of(),
            List.of(Requirement.PHOTO),
            List.of(),
            List.of(Requirement.SIGNATURE, Requirement.NAME),
            List.of(),
            List.of(Requirement.BARCODES));

    private DemoDetails() {}

    static List<SentDetails> of(Request request) {
        return IntStream.range(0, request.shipments().size())
                .mapToObj(index -> {
                    Shipment order = request.shipments().get(index);
                    String number = order.name().replaceAll("\\D", "");
                    boolean hasBoth =
                            !order.pickups().isEmpty() && !order.deliveries().isEmpty();
                    return new SentDetails(
                            index,
                            null,
                            new Details(
                                    "SO-" + number,
                                    contact(index),
                                    hasBoth ? contact(index + 50) : Contact.NONE,
                                    List.of("DEMO00" + number),
                                    PROOFS.get(index % PROOFS.size()),
                                    null,
                                    Map.of("note", "Made up for the demo")),
                            null,
                            false,
                            () -> index + 1,
                            "");
                })
                .toList();
    }

    private static Contact contact(int number) {
        return new Contact(
                TRADES.get(number % TRADES.size()) + " " + (number + 1) + " (made up)",
                (100 + 7 * number) + " " + STREETS.get(number % STREETS.size()) + " (made up)",
                String.format(Locale.ROOT, "+1 312 555 01%02d", number % 100),
                "customer" + (number + 1) + "@example.com",
                INSTRUCTIONS.get(number % INSTRUCTIONS.size()));
    }
}
