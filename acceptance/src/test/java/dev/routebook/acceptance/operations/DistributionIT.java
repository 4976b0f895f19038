package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The archive, unpacked somewhere else, and the start scripts. */
class DistributionIT {
    private static Path home;

    @BeforeAll
    static void unpack() {
        String name = "routebook-" + System.getProperty("routebook.version");
        Path folder = Scratch.folder().resolve("my programs");
        Command.run(Prerequisites.program("unzip"), "-q", Repository.shipped(name + ".zip"), "-d", folder)
                .orFail();
        home = folder.resolve(name);
    }

    @Test
    void startsFromAnotherFolderThroughALinkWithoutACompilerAndSavesClassDataWhereJavaCan() throws IOException {
        Path link = Files.createSymbolicLink(Scratch.folder().resolve("routebook"), home.resolve("bin/routebook"));
        Path javaAlone = Scratch.folder();
        Files.createSymbolicLink(
                Files.createDirectory(javaAlone.resolve("bin")).resolve("java"),
                Path.of(System.getProperty("java.home"), "bin", "java"));

        try (Service service = Service.launch()
                .script(link)
                .env("JAVA_HOME", javaAlone.toString())
                .embeddedDatabase(Scratch.folder())
                .start()) {
            service.api().get("/q/openapi").then().statusCode(200);
            service.restart();

            // A JRE without class data of its own can save none.
            boolean savesClasses = Runtime.version().feature() >= 19
                    && System.getProperty("java.vm.info").contains("sharing");
            assertThat(Files.exists(home.resolve("lib/quarkus-run.jsa"))).isEqualTo(savesClasses);
            service.stop();
            assertThat(service.logs()).doesNotContain("ERROR");
        }
        assertThat(home.resolve("LICENSE")).exists();
    }

    @Test
    void theCommandsWorkOnRelativePathsInAnyLocaleAndStartNoDatabase() throws IOException {
        Path data = Scratch.folder().resolve("data");
        Path script = Files.writeString(Scratch.folder().resolve("commands"), """
                cp "$EXAMPLES/day.json" 'für Montag.json'
                routebook check 'für Montag.json'
                mkdir out
                routebook export 'für Montag.json' --format zip -o out/day.zip
                gzip < out/day.zip | routebook recompute - > out/priced.json
                routebook diff out/day.zip out/priced.json > out/changes || [ $? = 1 ]
                routebook view out/priced.json -o out/day.html
                routebook check missing.json || echo "status $?"
                source <(routebook completion)
                ls out
                """);

        Command commands = Command.runWith(
                Map.of(
                        "PATH",
                        home.resolve("bin") + ":" + System.getenv("PATH"),
                        "EXAMPLES",
                        home.resolve("examples").toString(),
                        "LC_ALL",
                        "C",
                        "ROUTEBOOK_DATA_DIR",
                        data.toString()),
                Prerequisites.program("bash"),
                "-e",
                script);

        assertThat(commands.orFail().lines())
                .containsExactly(
                        "für Montag.json: no findings in 5 routes with 49 visits.",
                        "status 2",
                        "changes",
                        "day.html",
                        "day.zip",
                        "priced.json");
        assertThat(commands.errors()).isEqualTo("routebook: missing.json: No such file or folder.\n");
        assertThat(data).doesNotExist();
    }

    @Test
    void holdsEveryFileThatItsManualLinksToOrHasAnOperatorLoad() throws IOException {
        Pattern link = Pattern.compile("]\\((?!https?:)([^)#]+)");
        try (Stream<Path> files = Files.walk(home)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                link.matcher(Files.readString(page))
                        .results()
                        .forEach(found ->
                                assertThat(page.resolveSibling(found.group(1))).exists());
            }
        }
        assertThat(Stream.of("deploy/prometheus/alerts.yaml", "deploy/graphhopper/config.yml", "CHANGELOG.md"))
                .allSatisfy(file -> assertThat(home.resolve(file)).isNotEmptyFile());
    }

    @Test
    void scriptsSayWhenJavaIsMissing() {
        Map<String, String> noJava = Map.of("JAVA_HOME", Scratch.folder().toString());

        assertThat(Command.runWith(noJava, home.resolve("bin/routebook")).errors())
                .contains("needs Java 17 or later");
        assertThat(Command.runWith(noJava, Repository.file("run")).errors()).contains("needs a JDK, 17 or later");
    }

    @Test
    void scriptsRefuseAnUnknownOption() {
        for (Path script : new Path[] {home.resolve("bin/routebook"), Repository.file("run")}) {
            Command typo = Command.run(script, "--dmeo");

            assertThat(typo.status()).isEqualTo(2);
            assertThat(typo.errors()).contains("--dmeo", "--demo");
        }
    }
}
