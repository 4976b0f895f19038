package dev.routebook.web;

import io.quarkus.security.PermissionsAllowed;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.IOException;

/** Every page is the same shell, whose script reads the address. */
@Path("/")
@Produces(PagesResource.HTML)
public class PagesResource {
    static final String HTML = "text/html;charset=UTF-8";

    private final String shell;

    PagesResource() throws IOException {
        shell = Assets.read(Assets.SHELL);
    }

    @GET
    @Path("{page:(?:plans(?:/[^/]+(?:/desk|/orders/[^/]+)?)?|routes/[^/]+|compare|statistics|places)?}")
    @PermissionsAllowed("read")
    public String page() {
        return shell;
    }

    @GET
    @Path("sign-in")
    @PermitAll
    public String signIn() {
        return shell;
    }
}
