package dev.routebook.acceptance.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.sun.net.httpserver.HttpServer;
import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The Kubernetes objects that Kustomize renders from a folder. */
record Manifests(List<JsonNode> objects) {
    static Manifests render(String folder) throws IOException {
        Path kubectl = Prerequisites.program("kubectl");
        // Some builds of kubectl first ask the current cluster for its version, so give them an empty one to ask.
        HttpServer nothing = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        nothing.start();
        try {
            Path home = Scratch.folder();
            Path config = Files.writeString(home.resolve("kubeconfig"), """
                    {"apiVersion": "v1", "kind": "Config", "current-context": "none",
                     "contexts": [{"name": "none", "context": {"cluster": "none"}}],
                     "clusters": [{"name": "none", "cluster": {"server": "http://127.0.0.1:%d"}}]}
                    """.formatted(
                            nothing.getAddress().getPort()));
            String yaml = Command.runWith(
                            Map.of("KUBECONFIG", config.toString(), "HOME", home.toString()),
                            kubectl,
                            "kustomize",
                            Repository.file("deploy/kubernetes/" + folder))
                    .orFail();
            return new Manifests(new YAMLMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(yaml)
                    .readAll());
        } finally {
            nothing.stop(0);
        }
    }

    JsonNode first(String kind) {
        return objects.stream()
                .filter(object -> object.path("kind").asText().equals(kind))
                .findFirst()
                .orElseThrow();
    }

    JsonNode pod() {
        return first("Deployment").requiredAt("/spec/template");
    }

    JsonNode container() {
        return pod().requiredAt("/spec/containers/0");
    }

    String containerPort(String name) {
        for (JsonNode port : container().required("ports")) {
            if (port.required("name").asText().equals(name)) {
                return port.required("containerPort").asText();
            }
        }
        throw new AssertionError("The container has no port " + name);
    }

    /** The container's variables, given the secrets' values by "name/key". */
    Map<String, String> environment(Map<String, String> secrets) {
        Map<String, String> environment = new HashMap<>();
        JsonNode settings = first("ConfigMap");
        if (container().requiredAt("/envFrom/0/configMapRef/name").equals(settings.requiredAt("/metadata/name"))) {
            settings.required("data").forEachEntry((name, value) -> environment.put(name, value.asText()));
        }
        for (JsonNode variable : container().required("env")) {
            JsonNode reference = variable.requiredAt("/valueFrom/secretKeyRef");
            String secret = reference.required("name").asText() + "/"
                    + reference.required("key").asText();
            if (secrets.containsKey(secret)) {
                environment.put(variable.required("name").asText(), secrets.get(secret));
            } else if (!reference.path("optional").asBoolean()) {
                throw new AssertionError("The pod would wait for the secret " + secret);
            }
        }
        return environment;
    }
}
