package dev.routebook.acceptance.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/**
 * What the build would hand to GraalVM.
 *
 * @param classes Routebook's own, without those that Quarkus generates
 * @param resources the other files in Routebook's jars
 */
record NativeSources(JavaClasses classes, List<String> resources, Set<String> reflective, List<Pattern> included) {
    static NativeSources read() throws IOException {
        Path folder = Repository.shipped("native-configuration/native-sources");
        // These jars hold the same code, before the native build moves enhanced classes out of them.
        List<Path> jars;
        try (Stream<Path> tree = Files.walk(Repository.shipped("native-configuration/quarkus-app"))) {
            jars = tree.filter(file -> file.getFileName().toString().matches(".*routebook.*\\.jar"))
                    .toList();
        }

        List<Location> locations = new ArrayList<>();
        List<String> resources = new ArrayList<>();
        List<String> reflective = new ArrayList<>();
        for (Path path : jars) {
            try (JarFile jar = new JarFile(path.toFile())) {
                locations.add(Location.of(jar));
                jar.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> !name.endsWith("/") && !name.endsWith(".class"))
                        .forEach(resources::add);
                // GraalVM also takes what a jar brings along, as picocli's processor writes it.
                for (ZipEntry entry : jar.stream()
                        .filter(it -> it.getName().endsWith("/reflect-config.json"))
                        .toList()) {
                    new ObjectMapper()
                            .readTree(jar.getInputStream(entry))
                            .forEach(
                                    type -> reflective.add(type.required("name").asText()));
                }
            }
        }

        try (JarFile runner = new JarFile(folder.resolve("routebook-runner.jar").toFile())) {
            configuration(runner, "reflect")
                    .forEach(type -> reflective.add(type.required("name").asText()));
            List<Pattern> included =
                    configuration(runner, "resource")
                            .requiredAt("/resources/includes")
                            .findValuesAsText("pattern")
                            .stream()
                            .map(Pattern::compile)
                            .toList();
            return new NativeSources(
                    new ClassFileImporter().importLocations(locations), resources, Set.copyOf(reflective), included);
        }
    }

    boolean includes(String resource) {
        return included.stream().anyMatch(pattern -> pattern.matcher(resource).matches());
    }

    private static JsonNode configuration(JarFile runner, String kind) throws IOException {
        return new ObjectMapper()
                .readTree(runner.getInputStream(runner.getEntry("META-INF/native-image/" + kind + "-config.json")));
    }
}
