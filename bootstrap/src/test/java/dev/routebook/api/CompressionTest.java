package dev.routebook.api;

import static io.restassured.config.DecoderConfig.decoderConfig;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class CompressionTest {
    private final Api api = Api.underTest();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PLAN",
                "PLAN/response",
                "PLAN/request",
                "PLAN/export?format=csv",
                "PLAN/export?format=geojson",
                "PLAN/export?format=gpx",
                "/",
                "/assets/pages/plan.js",
                "/webjars/leaflet/1.9.4/dist/leaflet.css",
                "/q/openapi"
            })
    void itIsGzippedOnlyForWhoeverAcceptsThat(String where) throws IOException {
        String path = where.replace(
                "PLAN", PlanHandle.store(api, "", PlanHandle.exampleDay()).path());
        Response plain = get(path, "identity");
        Response packed = get(path, "gzip, br");

        assertThat(plain.statusCode()).isEqualTo(200);
        assertThat(plain.header("Content-Encoding")).isNull();
        assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(List.of(plain, packed)).map(answer -> answer.header("Vary")).containsOnly("Accept-Encoding");
        assertThat(packed.asByteArray()).hasSizeLessThan(plain.asByteArray().length);
        assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.asByteArray())))
                .hasBinaryContent(plain.asByteArray());
    }

    @Test
    void aZipIsLeftAsItIs() {
        PlanHandle plan = PlanHandle.store(api, "", PlanHandle.exampleDay());

        assertThat(get(plan.path() + "/export?format=zip", "gzip").header("Content-Encoding"))
                .isNull();
    }

    @Test
    void theTagOfAGzippedAnswerIsTheSameAndMatches() {
        PlanHandle plan = PlanHandle.store(api, "", PlanHandle.exampleDay());
        String tag = get(plan.path(), "gzip").header("ETag");

        assertThat(tag).isEqualTo(get(plan.path(), "identity").header("ETag"));
        api.with("If-None-Match", tag).get(plan.path()).expect(304);
        api.with("If-Match", tag).patch(plan.path(), "{\"name\": \"One\"}").expect(200);
        api.with("If-Match", tag).patch(plan.path(), "{\"name\": \"Two\"}").expect(412);
    }

    private static Response get(String path, String encodings) {
        return RestAssured.given()
                .config(RestAssured.config().decoderConfig(decoderConfig().noContentDecoders()))
                .header("Accept-Encoding", encodings)
                .get(path);
    }
}
