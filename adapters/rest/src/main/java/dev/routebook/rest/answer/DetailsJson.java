package dev.routebook.rest.answer;

import dev.routebook.domain.details.Contact;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.Requirement;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "OrderDetails", description = "Whom an order is for. What isn't known is left out.")
public record DetailsJson(
        @Schema(description = "Your own number for it. For VROOM, by default the task's id.") @Nullable
        String reference,

        @Nullable String name,
        @Nullable String address,
        @Nullable String phone,
        @Nullable String email,
        @Nullable String instructions,
        @Nullable ContactJson pickup,
        @Nullable List<String> barcodes,
        @Nullable List<Requirement> requires,
        @Nullable Boolean hasGoods,
        @Nullable Map<String, String> attributes) {

    @Schema(name = "Contact", description = "Whom the pickup of an order with two stops is from.")
    public record ContactJson(
            @Nullable String name,
            @Nullable String address,
            @Nullable String phone,
            @Nullable String email,
            @Nullable String instructions) {
        static ContactJson of(Contact it) {
            return new ContactJson(
                    stated(it.name()),
                    stated(it.address()),
                    stated(it.phone()),
                    stated(it.email()),
                    stated(it.instructions()));
        }
    }

    /** {@code null} if nothing is known. */
    public static @Nullable DetailsJson of(Details it) {
        ContactJson own = ContactJson.of(it.contact());
        return it.equals(Details.NONE)
                ? null
                : new DetailsJson(
                        stated(it.reference()),
                        own.name,
                        own.address,
                        own.phone,
                        own.email,
                        own.instructions,
                        it.pickup().equals(Contact.NONE) ? null : ContactJson.of(it.pickup()),
                        stated(it.barcodes()),
                        stated(it.requires()),
                        it.hasGoods(),
                        it.attributes().isEmpty() ? null : it.attributes());
    }

    public static @Nullable String stated(String text) {
        return text.isEmpty() ? null : text;
    }

    public static <T> @Nullable List<T> stated(List<T> items) {
        return items.isEmpty() ? null : items;
    }
}
