package dev.routebook.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.application.model.ExternalId;
import dev.routebook.cli.client.Answer;
import dev.routebook.cli.client.Body;
import dev.routebook.cli.client.Client;
import dev.routebook.cli.folder.BadFile;
import dev.routebook.cli.folder.FoundFile;

/** Hands one plan or route to the service, to be stored or only tried. */
record Sender(Client client, StoreOptions options, boolean dryRun) {

    /** A wrong URL, key, fleet or zone ends the run here, before any file is sent. */
    void greet() {
        Answer answer = client.get(options.list(false));
        if (answer.isProblem("invalid-parameter")) {
            throw new Trouble(answer.reason());
        }
        if (!answer.json().has("plans")) {
            throw new Trouble("--to doesn't answer as Routebook does (HTTP " + answer.status()
                    + "). Give the service's URL, such as http://localhost:8080.");
        }
    }

    /**
     * Returns false if it was there already.
     *
     * @throws BadFile if it is refused
     */
    boolean send(FoundFile file, Body body, boolean isRoute) {
        if (file.id().codePointCount(0, file.id().length()) > ExternalId.MAX_LENGTH) {
            throw new BadFile(
                    file.path(),
                    "Its path is too long for an externalId. Shorten it to " + ExternalId.MAX_LENGTH + " characters.");
        }
        if (isRoute && options.makesDrafts()) {
            throw new BadFile(file.path(), "A lone route can't be a draft. Import it without --status draft.");
        }
        return dryRun ? wouldStore(file, body, isRoute) : store(file, body, isRoute);
    }

    private boolean store(FoundFile file, Body body, boolean isRoute) {
        Answer answer = client.post(options.store(isRoute).with("externalId", file.id()), body);
        if (answer.status() != 200 && answer.status() != 201) {
            throw refusal(file, answer);
        }
        return answer.status() == 201;
    }

    private boolean wouldStore(FoundFile file, Body body, boolean isRoute) {
        Answer listed = client.get(options.list(isRoute).with("externalId", file.id()));
        if (listed.status() != 200) {
            throw refusal(file, listed);
        }
        if (!listed.json().path(isRoute ? "routes" : "plans").isEmpty()) {
            return false;
        }
        Answer tried = client.post(options.trial(isRoute), body);
        if (tried.status() != 200 || !tried.json().path("valid").asBoolean(true)) {
            throw refusal(file, tried);
        }
        return true;
    }

    private static BadFile refusal(FoundFile file, Answer answer) {
        if (answer.isProblem("external-id-taken")) {
            return new BadFile(file.path(), answer.reason() + " To store both, rename the file.");
        }
        JsonNode first = answer.json().path("findings").path(0);
        if (!first.path("severity").asText().equals("ERROR")) {
            return new BadFile(file.path(), answer.reason());
        }
        String place = first.path("path").asText();
        return new BadFile(
                file.path(),
                first.path("code").asText() + (place.isEmpty() ? "" : " at " + place) + ": "
                        + first.path("message").asText() + " The command check lists all findings.");
    }
}
