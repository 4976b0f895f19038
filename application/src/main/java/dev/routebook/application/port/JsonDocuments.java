package dev.routebook.application.port;

import dev.routebook.application.model.Document;
import dev.routebook.domain.draft.Amendment;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.request.Vehicle;
import dev.routebook.domain.route.Opaque;
import dev.routebook.domain.route.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes Google's JSON, of which the use cases know nothing. */
public interface JsonDocuments {
    Document<Route> of(Route route);

    /** The whole of each of the request's shipments, with the fields outside the model. */
    List<Opaque> shipmentsOf(Document<Request> request);

    /**
     * What the amendments make of the shipment of that index.
     *
     * @param shipment {@code null} if they add it
     */
    Opaque amended(@Nullable Opaque shipment, int index, List<Amendment> amendments);

    /** The whole of each of the request's vehicles. */
    List<Opaque> vehiclesOf(Document<Request> request);

    /** The vehicle with those prices, and every other field as it was. */
    Opaque priced(Opaque vehicle, Vehicle.Rates rates);
}
