import java.io.File;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.PlansApi;
import org.openapitools.client.api.RoutesApi;
import org.openapitools.client.model.Plan;
import org.openapitools.client.model.PlanUpload;

/** Compiled by OpenApiClientIT against the client that it generates. Arguments: the service's address, and a plan. */
public class StoreAndRead {
    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient();
        client.updateBaseUri(arguments[0]);
        PlansApi plans = new PlansApi(client);
        PlanUpload upload = client.getObjectMapper().readValue(new File(arguments[1]), PlanUpload.class);

        Plan stored = plans.storePlan(upload, "Generated", List.of("client"), false, null, null, null, null, null, null, null, null, null);

        Plan read = plans.getPlan(stored.getId(), null, null);
        System.out.println(read.getName() + " " + read.getTags());
        System.out.println(plans.getPlanResponse(read.getId(), null).getRoutes().size() + " routes");
        var route = new RoutesApi(client).getRoute(read.getRoutes().get(0).getId(), null, null);
        System.out.println(route.getRoute().getVehicleLabel());
    }
}
