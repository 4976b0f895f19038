package dev.routebook.cli.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;

/** @param isRepeat whether there was an earlier try, which may have done some of the work */
public record Answer(int status, String body, boolean isRepeat) {
    /** The status of a call that never got an answer. Its body says why. */
    static final int NONE = 0;

    private static final ObjectMapper JSON = new ObjectMapper();

    /** A missing node if the body isn't JSON, as with a proxy's page. */
    public JsonNode json() {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException notJson) {
            return MissingNode.getInstance();
        }
    }

    public boolean isProblem(String name) {
        return status >= 400 && json().path("type").asText().equals("urn:routebook:problem:" + name);
    }

    /** Why the call was refused, for a person. */
    public String reason() {
        return status == NONE ? body : json().path("detail").asText("The answer was HTTP " + status + ".");
    }
}
