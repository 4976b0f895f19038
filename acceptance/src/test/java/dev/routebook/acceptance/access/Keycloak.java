package dev.routebook.acceptance.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Repository;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** A real Keycloak on loopback, with the realm that the manual gives, and people and services to try it with. */
public final class Keycloak implements AutoCloseable {
    /** Short, and with what a setting would expand. */
    static final String CLIENT_SECRET = "s3${c}t";

    public static final String PASSWORD = "a-password";

    private static final String VERSION = "26.5.6";

    private final Path home = Scratch.folder();
    private final int port = Scratch.freePort();
    private final Path log = home.resolve("keycloak.log");
    private Process process;

    /** Prepares it, but doesn't start it. */
    public Keycloak() throws IOException {
        Path installed = Repository.file(".ci/programs/keycloak-" + VERSION);
        Prerequisites.require(Files.exists(installed), "Keycloak, which .ci/install fetches");
        Command.run("cp", "-a", installed + "/.", home).orFail();
        Files.createDirectories(home.resolve("data/import"));
        Files.copy(
                Repository.file("deploy/keycloak/routebook-realm.json"),
                home.resolve("data/import/routebook-realm.json"));
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    /** What the manual says to set. The secret comes as from a file. */
    public Map<String, String> settings() {
        return Map.of(
                "QUARKUS_OIDC_AUTH_SERVER_URL",
                url() + "/realms/routebook",
                "QUARKUS_OIDC_TOKEN_AUDIENCE",
                "routebook-api",
                "QUARKUS_OIDC_CLIENT_ID",
                "routebook-pages",
                "QUARKUS_OIDC_CREDENTIALS_SECRET",
                CLIENT_SECRET + "\n");
    }

    public void start(URI routebook) throws IOException {

        ProcessBuilder kc = new ProcessBuilder(
                        "sh",
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--import-realm",
                        "--http-host=127.0.0.1",
                        "--http-port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        kc.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS_APPEND",
                        "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote",
                        "KC_BOOTSTRAP_ADMIN_USERNAME",
                        "admin",
                        "KC_BOOTSTRAP_ADMIN_PASSWORD",
                        PASSWORD,
                        "ROUTEBOOK_URL",
                        routebook.toString(),
                        "ROUTEBOOK_PAGES_SECRET",
                        "to-be-replaced",
                        "ROUTEBOOK_PLANNER_SECRET",
                        PASSWORD));
        process = kc.start();
        await().atMost(Duration.ofMinutes(5))
                .failFast(() -> assertThat(process.isAlive()).as(this::log).isTrue())
                .ignoreExceptions()
                .until(() -> admin().get("").statusCode() == 200);
        admin().body(Map.of("secret", CLIENT_SECRET))
                .put("clients/" + clientId("routebook-pages"))
                .then()
                .statusCode(204);
    }

    /** A call to the realm's administration. */
    public RequestSpecification admin() {
        String token = token(
                        "master",
                        Map.of(
                                "grant_type",
                                "password",
                                "client_id",
                                "admin-cli",
                                "username",
                                "admin",
                                "password",
                                PASSWORD))
                .path("access_token");
        return RestAssured.given()
                .baseUri(url())
                .port(port)
                .basePath("/admin/realms/routebook")
                .header("Authorization", "Bearer " + token)
                .contentType(ContentType.JSON);
    }

    public String serviceToken(String client) {
        return token(
                        "routebook",
                        Map.of("grant_type", "client_credentials", "client_id", client, "client_secret", PASSWORD))
                .path("access_token");
    }

    /** Adds users, clients, groups or roles, as a realm's file states them. */
    public void add(String json) {
        assertThat(admin().body(json).post("partialImport").statusCode())
                .as(this::log)
                .isEqualTo(200);
    }

    public String clientId(String name) {
        return admin().queryParam("clientId", name).get("clients").path("[0].id");
    }

    @Override
    public void close() {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private String log() {
        return Scratch.unchecked(() -> Files.readString(log));
    }

    private Response token(String realm, Map<String, String> form) {
        return RestAssured.given()
                .baseUri(url())
                .port(port)
                .formParams(form)
                .post("/realms/" + realm + "/protocol/openid-connect/token")
                .then()
                .statusCode(200)
                .extract()
                .response();
    }
}
