package dev.routebook.rest.answer;

import dev.routebook.application.model.day.LinkToken;
import jakarta.ws.rs.core.UriInfo;

/** Browsers send no server the fragment, so a token is in no access log and no Referer. */
public final class LinkUrls {
    private LinkUrls() {}

    public static String ofDriver(UriInfo called, LinkToken token) {
        return called.getBaseUri().resolve("/drive/") + "#" + token.text();
    }

    public static String ofRecipient(UriInfo called, LinkToken token) {
        return called.getBaseUri().resolve("/track/") + "#" + token.text();
    }
}
