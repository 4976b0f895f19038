package dev.routebook.acceptance.operations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The linters and schemas that {@code .ci/install} installs. */
final class NodeTools {
    private NodeTools() {}

    static Command checkKubernetes(List<JsonNode> objects) throws IOException {
        Path file = Files.writeString(Scratch.folder().resolve("objects.json"), objects.toString());
        return Command.run(node(), tool("check-kubernetes.cjs"), file);
    }

    static Command lintOpenApi(Path document) {
        return Command.runWith(
                Map.of("REDOCLY_TELEMETRY", "off", "REDOCLY_SUPPRESS_UPDATE_NOTICE", "true"),
                node(),
                tool("node_modules/@redocly/cli/bin/cli.js"),
                "lint",
                "--extends=recommended",
                "--format=stylish",
                document);
    }

    /** Compiles a TypeScript program strictly, with all that it imports. */
    static Command compileAndRun(Path program, Object... arguments) {
        Command.run(
                        node(),
                        tool("node_modules/typescript/bin/tsc"),
                        "--strict",
                        "--target",
                        "es2022",
                        "--module",
                        "commonjs",
                        program)
                .orFail();
        String compiled = program.toString().replaceFirst("\\.ts$", ".js");
        return Command.run(
                Stream.concat(Stream.of(node(), compiled), Stream.of(arguments)).toArray());
    }

    static Command writeTypes(Path document, Path types) {
        return Command.run(
                node(),
                tool("node_modules/openapi-typescript/bin/cli.js"),
                document,
                "--alphabetize",
                "--empty-objects-unknown",
                "--default-non-nullable=false",
                "-o",
                types);
    }

    static Command test(Path folder) {
        Stream<Path> tests = Stream.of(folder.toFile().list())
                .filter(name -> name.endsWith(".test.js"))
                .map(folder::resolve);
        return Command.run(Stream.concat(Stream.of(node(), "--test"), tests).toArray());
    }

    private static Path node() {
        Prerequisites.require(Files.exists(tool("node_modules")), "npm ci --prefix .ci/tools");
        return Prerequisites.program("node");
    }

    private static Path tool(String path) {
        return Repository.file(".ci/tools/" + path);
    }
}
