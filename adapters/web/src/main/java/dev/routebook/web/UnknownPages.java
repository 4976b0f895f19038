package dev.routebook.web;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.util.regex.Pattern;

/** Gives a person who has mistyped an address a page that says so, in place of the API's problem. */
@Provider
public final class UnknownPages implements ContainerResponseFilter {
    private static final Pattern FOR_PROGRAMS = Pattern.compile("/(v1|q|ui|assets|webjars)(/.*)?");

    private final String shell;

    UnknownPages() throws IOException {
        shell = Assets.read(Assets.SHELL);
    }

    @Override
    public void filter(ContainerRequestContext call, ContainerResponseContext answer) {
        if (answer.getStatus() != 404 || !call.getMethod().equals("GET")) {
            return;
        }
        String accepted = call.getHeaderString(HttpHeaders.ACCEPT);
        if (accepted != null
                && accepted.startsWith("text/html")
                && !FOR_PROGRAMS.matcher(call.getUriInfo().getPath()).matches()) {
            answer.setEntity(shell, null, MediaType.valueOf(PagesResource.HTML));
        }
    }
}
