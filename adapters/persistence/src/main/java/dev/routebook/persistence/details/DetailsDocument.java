package dev.routebook.persistence.details;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.domain.details.Contact;
import dev.routebook.domain.details.Details;
import dev.routebook.domain.details.Requirement;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** An order's details as JSON, without what is empty. It is a released format. */
final class DetailsDocument {
    private static final JsonMapper JSON = new JsonMapper();

    private DetailsDocument() {}

    static @Nullable String of(Details details) {
        if (details.equals(Details.NONE)) {
            return null;
        }
        ObjectNode json = JSON.createObjectNode();
        put(json, "reference", details.reference());
        put(json, details.contact());
        if (!details.pickup().equals(Contact.NONE)) {
            put(json.putObject("pickup"), details.pickup());
        }
        details.barcodes().forEach(code -> json.withArrayProperty("barcodes").add(code));
        details.requires()
                .forEach(required -> json.withArrayProperty("requires").add(required.name()));
        if (details.hasGoods() != null) {
            json.put("hasGoods", details.hasGoods());
        }
        details.attributes()
                .forEach((name, value) -> json.withObjectProperty("attributes").put(name, value));
        return json.toString();
    }

    static Details read(@Nullable String document) {
        if (document == null) {
            return Details.NONE;
        }
        JsonNode json = Uncheck.get(() -> JSON.readTree(document));
        Map<String, String> attributes = new LinkedHashMap<>();
        json.path("attributes").forEachEntry((name, value) -> attributes.put(name, value.asText()));
        return new Details(
                json.path("reference").asText(),
                contactIn(json),
                contactIn(json.path("pickup")),
                json.path("barcodes").valueStream().map(JsonNode::asText).toList(),
                json.path("requires")
                        .valueStream()
                        .map(name -> Requirement.valueOf(name.asText()))
                        .toList(),
                json.has("hasGoods") ? json.get("hasGoods").asBoolean() : null,
                attributes);
    }

    private static void put(ObjectNode json, Contact contact) {
        put(json, "name", contact.name());
        put(json, "address", contact.address());
        put(json, "phone", contact.phone());
        put(json, "email", contact.email());
        put(json, "instructions", contact.instructions());
    }

    private static void put(ObjectNode json, String name, String text) {
        if (!text.isEmpty()) {
            json.put(name, text);
        }
    }

    private static Contact contactIn(JsonNode json) {
        return new Contact(
                json.path("name").asText(),
                json.path("address").asText(),
                json.path("phone").asText(),
                json.path("email").asText(),
                json.path("instructions").asText());
    }
}
