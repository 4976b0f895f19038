package dev.routebook.rest.tracking;

import dev.routebook.application.day.IssueLink;
import dev.routebook.application.model.day.Link;
import dev.routebook.application.tracking.IssueTrackingLinks;
import dev.routebook.domain.details.Contact;
import dev.routebook.formats.table.Columns;
import dev.routebook.formats.table.TableFormat;
import dev.routebook.rest.answer.DetailsJson;
import dev.routebook.rest.answer.LinkUrls;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "PlanLinks", description = "New links, each with whom to send it to.")
@RegisterForReflection(registerFullHierarchy = true)
public record PlanLinksJson(List<LinkJson> links) {
    private static final Columns<LinkJson> OF_DRIVERS = new Columns<LinkJson>()
            .add("route_id", LinkJson::routeId)
            .add("vehicle_index", LinkJson::vehicleIndex)
            .add("vehicle_label", LinkJson::vehicleLabel)
            .add("name", LinkJson::name)
            .add("phone", LinkJson::phone);
    private static final Columns<LinkJson> OF_RECIPIENTS = new Columns<LinkJson>()
            .add("shipment_index", LinkJson::shipmentIndex)
            .add("shipment_label", LinkJson::shipmentLabel)
            .add("reference", LinkJson::reference)
            .add("name", LinkJson::name)
            .add("phone", LinkJson::phone)
            .add("email", LinkJson::email);

    @Schema(name = "PlanLink", description = "A driver's has its route and vehicle, and a recipient's its order.")
    public record LinkJson(
            UUID id,
            String url,
            Instant expireTime,
            @Nullable UUID routeId,
            @Nullable Integer vehicleIndex,
            @Nullable String vehicleLabel,
            @Nullable Integer shipmentIndex,
            @Nullable String shipmentLabel,
            @Nullable String reference,
            @Nullable String name,
            @Nullable String phone,
            @Nullable String email) {
        static LinkJson of(IssueLink.ForRoute it, UriInfo called) {
            Link link = it.issued().link();
            return new LinkJson(
                    link.id(),
                    LinkUrls.ofDriver(called, it.issued().token()),
                    link.expireTime(),
                    link.routeId(),
                    it.route().vehicleIndex(),
                    it.route().vehicleLabel(),
                    null,
                    null,
                    null,
                    DetailsJson.stated(it.driver().name()),
                    DetailsJson.stated(it.driver().phone()),
                    null);
        }

        static LinkJson of(IssueTrackingLinks.Issued it, UriInfo called) {
            Contact contact = it.details().contact();
            return new LinkJson(
                    it.link().id(),
                    LinkUrls.ofRecipient(called, it.token()),
                    it.link().expireTime(),
                    null,
                    null,
                    null,
                    it.link().order().shipmentIndex(),
                    it.label(),
                    DetailsJson.stated(it.details().reference()),
                    DetailsJson.stated(contact.name()),
                    DetailsJson.stated(contact.phone()),
                    DetailsJson.stated(contact.email()));
        }
    }

    void writeCsv(boolean areForDrivers, OutputStream out) throws IOException {
        Columns<LinkJson> columns = (areForDrivers ? OF_DRIVERS : OF_RECIPIENTS)
                .copy()
                .add("url", LinkJson::url)
                .add("expire_time", LinkJson::expireTime)
                .add("link_id", LinkJson::id);
        TableFormat.Rows rows = TableFormat.CSV.begin(columns.names(), out);
        for (LinkJson link : links) {
            rows.add(columns.of(link));
        }
        rows.flush();
    }
}
