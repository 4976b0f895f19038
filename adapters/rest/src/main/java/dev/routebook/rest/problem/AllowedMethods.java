package dev.routebook.rest.problem;

import io.quarkus.smallrye.openapi.runtime.OpenApiConstants;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Tells which methods a path takes, which the framework's own 405 leaves out. */
@Singleton
final class AllowedMethods {
    private final Map<Pattern, Set<String>> byPath = new HashMap<>();

    AllowedMethods(OpenApiDocumentService contract) {
        JsonObject paths = new JsonObject(
                        Buffer.buffer(contract.getDocument(OpenApiConstants.DEFAULT_DOCUMENT_NAME, Format.JSON)))
                .getJsonObject("paths");
        for (String template : paths.fieldNames()) {
            byPath.put(
                    Pattern.compile(template.replaceAll("\\{\\w+}", "[^/]+") + "/?"),
                    paths.getJsonObject(template).fieldNames());
        }
    }

    /** What isn't in the contract is a page, which can only be read. */
    String of(String path) {
        Set<String> methods = new TreeSet<>(Set.of("OPTIONS"));
        byPath.entrySet().stream()
                .filter(entry -> entry.getKey().matcher(path).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Set.of("get"))
                .forEach(method -> methods.add(method.toUpperCase(Locale.ROOT)));
        if (methods.contains("GET")) {
            methods.add("HEAD");
        }
        return String.join(", ", methods);
    }
}
