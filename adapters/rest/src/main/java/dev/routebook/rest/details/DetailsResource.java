package dev.routebook.rest.details;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.details.MakePromises;
import dev.routebook.application.details.NameDrivers;
import dev.routebook.application.details.SetDetails;
import dev.routebook.application.erasure.EraseOrder;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.answer.SlotJson;
import dev.routebook.rest.body.JsonBody;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.parameter.IdOf;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(
        name = "Details",
        description =
                "Whom orders are for, what they were promised, who drives, and forgetting a person. None of it makes a revision.")
@RequestScoped
public class DetailsResource {
    @Schema(name = "DetailsSet", description = "How many orders were named, and how many of those had other details.")
    public record SetJson(
            int orderCount,
            int changedCount,

            @Schema(
                    description =
                            "The columns or members that were kept as attributes, which drivers and searches don't get. At most 100.")
            List<String> attributes) {}

    @Schema(name = "PromisesWanted", description = "The slots to promise.")
    public record PromisesBody(
            @Schema(description = "In whole minutes, from 60s to 86400s.", examples = "3600s")
            @NotNull(message = "is required.")
            String width)
            implements JsonBody {
        Duration toWidth() {
            if (!width.matches("\\d{1,9}s")) {
                throw Refusal.invalid(
                        "width must be seconds with an s, such as \"3600s\", but is " + Unreadable.quote(width) + ".");
            }
            return Duration.ofSeconds(Long.parseLong(width.substring(0, width.length() - 1)));
        }
    }

    @Schema(name = "PromisedSlot", description = "An order's new slot.")
    public record PromisedJson(int shipmentIndex, String shipmentLabel, SlotJson slot) {}

    @Schema(name = "Promises", description = "The slots that this call has recorded, by shipment index.")
    public record PromisesJson(List<PromisedJson> promises) {}

    @Schema(name = "ErasedOrder", description = "An order in one plan.")
    public record ErasedOrderJson(UUID planId, int shipmentIndex) {}

    @Schema(name = "Erasure", description = "The order in each plan that has had it.")
    public record ErasureJson(List<ErasedOrderJson> orders, Instant time) {}

    private final Caller caller;
    private final SetDetails setDetails;
    private final MakePromises makePromises;
    private final EraseOrder eraseOrder;
    private final NameDrivers drivers;
    private final Bodies bodies;

    DetailsResource(
            Caller caller,
            SetDetails setDetails,
            MakePromises makePromises,
            EraseOrder eraseOrder,
            NameDrivers drivers,
            Bodies bodies) {
        this.caller = caller;
        this.setDetails = setDetails;
        this.makePromises = makePromises;
        this.eraseOrder = eraseOrder;
        this.drivers = drivers;
        this.bodies = bodies;
    }

    @PUT
    @Path("{id}/details")
    @Operation(
            operationId = "setDetails",
            summary = "Set the details of the orders that are named, from JSON or a CSV, all or nothing")
    @MayRefuse({ProblemType.UNKNOWN_ORDER, ProblemType.NOT_ACTIVE})
    @PermissionsAllowed("write")
    public SetJson set(@PathParam("id") @IdOf("plan") UUID id, @RequestBody(ref = "Details") InputStream body) {
        SetDetails.Outcome outcome = setDetails.set(caller, id, bodies.details(body));
        return new SetJson(outcome.named(), outcome.changed(), outcome.attributes());
    }

    @POST
    @Path("{id}/promises")
    @Operation(operationId = "makePromises", summary = "Record a slot for each planned or open order that has none")
    @MayRefuse({ProblemType.NOT_ACTIVE, ProblemType.UNSCHEDULABLE})
    @PermissionsAllowed("write")
    public PromisesJson promise(@PathParam("id") @IdOf("plan") UUID id, @Valid PromisesBody body) {
        return new PromisesJson(makePromises.promise(caller, id, body.toWidth()).stream()
                .map(it -> new PromisedJson(it.shipmentIndex(), it.label(), SlotJson.of(it.slot())))
                .toList());
    }

    @POST
    @Path("{id}/orders/{shipmentIndex}/erase")
    @Operation(
            operationId = "eraseOrder",
            summary = "Forget the person whom an order is for, in every revision, event and index. It can't be undone")
    @PermissionsAllowed("write")
    public ErasureJson erase(
            @PathParam("id") @IdOf("plan") UUID id,
            @PathParam("shipmentIndex") Integer shipmentIndex,
            @QueryParam("revision")
                    @Parameter(
                            description =
                                    "For an order that a restore has removed, and whose index is another's now: a revision that had it.")
                    @Min(1)
                    @Nullable
                    Integer revision) {
        EraseOrder.Erased erased = eraseOrder.erase(caller, id, shipmentIndex, revision);
        return new ErasureJson(
                erased.orders().stream()
                        .map(it -> new ErasedOrderJson(it.planId(), it.shipmentIndex()))
                        .toList(),
                erased.time());
    }

    @GET
    @Path("{id}/drivers")
    @Operation(operationId = "listDrivers", summary = "List who drives each of a plan's routes")
    @PermissionsAllowed("read")
    public NamedDriverJson.Listed drivers(@PathParam("id") @IdOf("plan") UUID id) {
        return new NamedDriverJson.Listed(drivers.ofPlan(caller, id).entrySet().stream()
                .map(it -> NamedDriverJson.of(it.getKey(), it.getValue()))
                .toList());
    }
}
