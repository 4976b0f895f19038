package dev.routebook.acceptance.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Repository;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** GraphHopper's own server on loopback, with the manual's configuration and a map of Monaco. */
final class GraphHopper implements AutoCloseable {
    final int port = Scratch.freePort();

    private final Process process;

    GraphHopper() throws IOException {
        Path jar = Repository.file(".ci/programs/graphhopper-web-11.0.jar");
        Prerequisites.require(Files.exists(jar), "GraphHopper, which .ci/install fetches");
        Path folder = Scratch.folder();
        Files.copy(Repository.sample("maps/monaco.osm.pbf"), folder.resolve("map.osm.pbf"));
        Path log = folder.resolve("log");
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Ddw.server.application_connectors[0].port=" + port,
                        "-jar",
                        jar.toString(),
                        "server",
                        Repository.file("deploy/graphhopper/config.yml").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Duration.ofMinutes(3))
                .failFast(() -> assertThat(process.isAlive())
                        .as(() -> Scratch.unchecked(() -> Files.readString(log)))
                        .isTrue())
                .ignoreExceptions()
                .until(() ->
                        RestAssured.get("http://127.0.0.1:" + port + "/health").statusCode() == 200);
    }

    /** Its seconds and metres from one "latitude,longitude" to another, by car. */
    double[] ask(String from, String to) {
        JsonPath way = RestAssured.given()
                .queryParam("point", from, to)
                .queryParam("profile", "car")
                .get("http://127.0.0.1:" + port + "/route")
                .jsonPath();
        return new double[] {way.getDouble("paths[0].time") / 1000, way.getDouble("paths[0].distance")};
    }

    /** STOP freezes it, so that it takes calls and answers none, and CONT lets it go on. */
    void signal(String name) {
        Command.run("sh", "-c", "kill -" + name + " " + process.pid()).orFail();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
