package dev.routebook.rest.day;

import dev.routebook.application.call.Caller;
import dev.routebook.application.day.DriversSheet;
import dev.routebook.application.day.LinkedRoutes;
import dev.routebook.application.day.ReadProgress;
import dev.routebook.application.day.RetractReport;
import dev.routebook.application.day.SendReports;
import dev.routebook.application.day.StorePicture;
import dev.routebook.rest.admission.Bodies;
import dev.routebook.rest.admission.SentPicture;
import dev.routebook.rest.admission.TakesPicture;
import dev.routebook.rest.contract.MayRefuse;
import dev.routebook.rest.problem.ProblemType;
import io.quarkus.security.PermissionsAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/driver")
@Produces(MediaType.APPLICATION_JSON)
@Tag(
        name = "Drivers",
        description = "A link's token, sent as the bearer token, opens the calls under /v1/driver and no others.")
@RequestScoped
public class DriverResource {

    private final Caller caller;
    private final ReadProgress readProgress;
    private final SendReports sendReports;
    private final RetractReport retractReport;
    private final Bodies bodies;
    private final LinkedRoutes linked;
    private final DriversSheet sheets;
    private final StorePicture storePicture;
    private final SentPicture picture;

    DriverResource(
            Caller caller,
            ReadProgress readProgress,
            SendReports sendReports,
            RetractReport retractReport,
            Bodies bodies,
            LinkedRoutes linked,
            DriversSheet sheets,
            StorePicture storePicture,
            SentPicture picture) {
        this.sheets = sheets;
        this.storePicture = storePicture;
        this.picture = picture;
        this.linked = linked;
        this.caller = caller;
        this.readProgress = readProgress;
        this.sendReports = sendReports;
        this.retractReport = retractReport;
        this.bodies = bodies;
    }

    @GET
    @Path("route")
    @Operation(operationId = "getDriversRoute", summary = "Read the link's route: its stops, and no costs")
    @PermissionsAllowed("drive")
    public DriverJson route() {
        LinkedRoutes.Leads leads = linked.of(caller);
        return DriverJson.of(sheets.of(readProgress.forDriver(caller, leads.routeId())), leads);
    }

    @POST
    @Path("reports")
    @Operation(operationId = "sendDriversReports", summary = "Report on the link's route")
    @MayRefuse({
        ProblemType.IMPOSSIBLE_REPORT,
        ProblemType.NOT_ON_ROUTE,
        ProblemType.NOT_ACTIVE,
        ProblemType.KEY_REUSED,
        ProblemType.TOO_MANY_REPORTS,
        ProblemType.UNSCHEDULABLE
    })
    @PermissionsAllowed("drive")
    public DriverJson report(@RequestBody(ref = "DriverReports") InputStream body) {
        LinkedRoutes.Leads leads = linked.of(caller);
        return DriverJson.of(sheets.of(sendReports.send(caller, leads, bodies.driverReports(body))), leads);
    }

    @DELETE
    @Path("reports/{reportId}")
    @Operation(operationId = "retractDriversReport", summary = "Take a report of the link's route back")
    @MayRefuse(ProblemType.UNSCHEDULABLE)
    @PermissionsAllowed("drive")
    public DriverJson retract(@PathParam("reportId") String reportId) {
        LinkedRoutes.Leads leads = linked.of(caller);
        return DriverJson.of(sheets.of(retractReport.retract(caller, leads.routeId(), reportId)), leads);
    }

    @PUT
    @Path("attachments/{attachmentId}")
    @Operation(
            operationId = "putDriversAttachment",
            summary = "Store a photo or a signature of one of the link's stops. The same again stores nothing")
    @RequestBody(ref = "Picture")
    @TakesPicture
    @MayRefuse({
        ProblemType.IMPOSSIBLE_REPORT,
        ProblemType.NOT_ON_ROUTE,
        ProblemType.NOT_ACTIVE,
        ProblemType.KEY_REUSED,
        ProblemType.TOO_MANY_ATTACHMENTS,
        ProblemType.ERASED
    })
    @PermissionsAllowed("drive")
    public DriverJson.PictureJson attach(@Valid @BeanParam NewPicture sent) {
        return DriverJson.PictureJson.of(storePicture.store(caller, linked.of(caller), sent.toSent(), picture::get));
    }
}
