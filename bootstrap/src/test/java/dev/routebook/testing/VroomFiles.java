package dev.routebook.testing;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** VROOM's input and output, for a test to change and send. */
public record VroomFiles(ObjectNode input, ObjectNode output) {

    /** Uses every field of VROOM's format. Its solution was worked out from VROOM's manual, not by VROOM. */
    public static VroomFiles everything() {
        return read(Repository.file("bootstrap/src/test/resources/vroom/everything.input.json"));
    }

    /** A real solution. Skips the test if the samples are absent. */
    public static VroomFiles sample(String name) {
        return read(Repository.sample("vroom/" + name + ".input.json"));
    }

    public static List<String> sampleNames() {
        return List.of("example-1", "example-2", "jobs", "setup-both-amounts", "shipments-breaks", "skills-open-ends");
    }

    public ObjectNode both() {
        return Api.JSON.createObjectNode().setAll(Map.of("request", input, "response", output));
    }

    /** @param pointer into {@link #both} */
    public VroomFiles with(String pointer, String json) {
        JsonPointer field = JsonPointer.compile(pointer);
        ((ObjectNode) both().at(field.head())).set(field.last().getMatchingProperty(), Api.parse(Api.bytes(json)));
        return this;
    }

    private static VroomFiles read(Path input) {
        Path output = input.resolveSibling(input.getFileName().toString().replace(".input.", ".output."));
        return new VroomFiles((ObjectNode) Api.parse(Api.bytes(input)), (ObjectNode) Api.parse(Api.bytes(output)));
    }
}
