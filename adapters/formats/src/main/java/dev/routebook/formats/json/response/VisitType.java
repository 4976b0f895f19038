package dev.routebook.formats.json.response;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.domain.finding.Code;
import dev.routebook.domain.route.Extras;
import dev.routebook.domain.route.Opaque;
import dev.routebook.formats.json.schema.Message;
import dev.routebook.formats.json.schema.Scalars;
import org.jspecify.annotations.Nullable;

/** A visit's {@code visitType}, which repeats what {@code isPickup} says. */
enum VisitType {
    PICKUP_SHIPMENT(1),
    DELIVER_SHIPMENT(2);

    static final String FIELD = "visitType";

    private final int number;

    VisitType(int number) {
        this.number = number;
    }

    /** The visit's extras, with a type that an edit of {@code isPickup} has left behind put right. */
    static Extras keptTrue(@Nullable String stated, boolean isPickup, Message visit) {
        VisitType wrong = isPickup ? DELIVER_SHIPMENT : PICKUP_SHIPMENT;
        if (stated == null || !Scalars.names(stated, wrong.number, wrong.name())) {
            return visit.extras();
        }
        VisitType right = isPickup ? PICKUP_SHIPMENT : DELIVER_SHIPMENT;
        visit.cursor()
                .warn(
                        Code.VISIT_TYPE_MISMATCH,
                        "visitType is " + wrong + ", but isPickup is " + isPickup + ", so it was changed to " + right
                                + ".");
        return visit.extras().replacing(FIELD, new Opaque(("\"" + right + "\"").getBytes(UTF_8)));
    }
}
