package dev.routebook.acceptance.access;

import static dev.routebook.acceptance.access.Calls.assertProblem;
import static dev.routebook.acceptance.access.Calls.recordedActor;
import static dev.routebook.acceptance.access.Calls.storeExample;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.acceptance.harness.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A service with neither keys nor OIDC. */
class LoopbackIT {
    private final Service service = Service.shared();

    @Test
    void anyoneOnTheMachineMayWrite() {
        assertThat(recordedActor(service::api)).isEqualTo("anonymous");
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost:8080", "LOCALHOST", "127.0.0.1:9", "[::1]:8080"})
    void loopbackNamesAreServed(String host) {
        service.api().header("Host", host).get("/v1/plans").then().statusCode(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"other.example", "localhost.other.example:8080", "127.0.0.1.other.example"})
    void foreignNamesAreRefused(String host) {
        assertProblem(service.api().header("Host", host).get("/v1/plans"), 403, "only as localhost");
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, https://other.example",
        "Origin, http://127.0.0.1:1",
        "Origin, null",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void anotherOriginMayLinkButNotWrite(String header, String value) {
        service.api().header(header, value).get("/v1/plans").then().statusCode(200);
        assertProblem(
                storeExample(service.api().header(header, value).header("Authorization", "Bearer any")),
                403,
                "another origin");
    }

    @Test
    void itsOwnOriginMayWrite() {
        storeExample(service.api().header("Origin", service.baseUri().toString()))
                .then()
                .statusCode(201);
    }

    @Test
    void itWillNotStartOnAnotherAddressAndBlankKeysAreNoKeys() {
        String output = Service.launch()
                .env("QUARKUS_HTTP_HOST", "0.0.0.0")
                .env("ROUTEBOOK_AUTH_WRITER_KEYS", " , ")
                .refusedStart();

        assertThat(output)
                .contains("won't listen on 0.0.0.0", "ROUTEBOOK_AUTH_WRITER_KEYS")
                .doesNotContain("\tat ");
    }
}
