package dev.routebook.cli.client;

import java.net.URI;
import java.net.URISyntaxException;

/** Where a service is. It may have a path, as behind a proxy. */
record Address(String base) {
    private static final int LAST_PORT = 65_535;

    /** The refusals don't repeat the URL, which may hold a secret. */
    static Address of(String url) {
        try {
            URI uri = new URI(url);
            if (uri.getRawUserInfo() != null) {
                throw new Halt("--to can't hold a user or a password. Put the key in ROUTEBOOK_KEY.");
            }
            if (url.matches("(?i)https?://[^?#]+") && uri.getHost() != null && uri.getPort() <= LAST_PORT) {
                return new Address(url.replaceFirst("(/v1)?/*$", ""));
            }
            throw notOne();
        } catch (URISyntaxException wrong) {
            throw notOne();
        }
    }

    URI of(Target target) {
        return URI.create(base + target.text());
    }

    private static Halt notOne() {
        return new Halt("--to must be the service's URL, such as http://localhost:8080.");
    }
}
