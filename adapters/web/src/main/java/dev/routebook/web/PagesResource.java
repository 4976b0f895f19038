package dev.routebook.web;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;

/** Every page is the same shell, whose script reads the address. */
@Path("/")
@Produces("text/html;charset=UTF-8")
public class PagesResource {
    private final byte[] shell;

    PagesResource() throws IOException {
        try (InputStream file = PagesResource.class.getResourceAsStream("/META-INF/resources/assets/shell.html")) {
            shell = requireNonNull(file).readAllBytes();
        }
    }

    @GET
    public byte[] home() {
        return shell;
    }

    @GET
    @Path("plans/{id}")
    public byte[] plan() {
        return shell;
    }

    @GET
    @Path("routes/{id}")
    public byte[] route() {
        return shell;
    }

    @GET
    @Path("compare")
    public byte[] compare() {
        return shell;
    }

    @GET
    @Path("statistics")
    public byte[] statistics() {
        return shell;
    }

    @GET
    @Path("sign-in")
    public byte[] signIn() {
        return shell;
    }
}
