package dev.routebook.acceptance.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;

import dev.routebook.acceptance.harness.Launch;
import dev.routebook.acceptance.harness.Packaging;
import dev.routebook.acceptance.harness.Postgres;
import dev.routebook.acceptance.harness.Service;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ShutdownIT {
    @Test
    void anUploadUnderWayIsStoredBeforeTheServiceAndItsDatabaseStop() throws IOException {
        byte[] plan = SamplePlan.WITH_REQUEST.getBytes(UTF_8);
        int half = plan.length / 2;
        try (Service service = launch().start();
                Socket client = new Socket(
                        service.baseUri().getHost(), service.baseUri().getPort())) {
            client.setSoTimeout(60_000);
            OutputStream upload = client.getOutputStream();
            BufferedReader answer = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
            upload.write(("POST /v1/plans?name=last HTTP/1.1\r\nHost: "
                            + service.baseUri().getAuthority()
                            + "\r\nContent-Type: application/json\r\nExpect: 100-continue\r\nContent-Length: "
                            + plan.length + "\r\n\r\n")
                    .getBytes(UTF_8));
            assertThat(answer.readLine()).isEqualTo("HTTP/1.1 100 Continue");
            assertThat(answer.readLine()).isEmpty();
            upload.write(plan, 0, half);

            service.process().destroy();
            // A draining service tells clients to go elsewhere next time.
            await().atMost(Duration.ofSeconds(20))
                    .until(() -> "close".equals(service.api().get("/v1/plans").header("Connection")));
            upload.write(plan, half, plan.length - half);

            assertThat(answer.readLine()).isEqualTo("HTTP/1.1 201 Created");
            service.restart();
            service.api().get("/v1/plans").then().body("plans.name", contains("last"));
        }
    }

    private static Launch launch() {
        return Packaging.underTest() == Packaging.JAR
                ? Service.launch().embeddedDatabase(Postgres.dataDirectory())
                : Service.launch();
    }
}
