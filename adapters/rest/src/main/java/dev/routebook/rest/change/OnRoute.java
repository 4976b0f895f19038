package dev.routebook.rest.change;

import dev.routebook.application.progress.Reporter;
import dev.routebook.rest.parameter.IdOf;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import java.util.UUID;

public record OnRoute(
        @PathParam("id") @IdOf("route") UUID id, @Context SecurityIdentity caller) {

    public Reporter reporter() {
        return new Reporter(id, Actors.nameOf(caller), true);
    }
}
