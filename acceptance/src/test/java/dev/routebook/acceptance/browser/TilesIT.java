package dev.routebook.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.acceptance.harness.Service;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** What a browser would be told about tiles. None is opened, so none is loaded. */
@ResourceLock(Tab.BROWSER)
class TilesIT {
    @Test
    void theMapAndThePolicyNameTheConfiguredServer() {
        String url = "https://{s}.tiles.example/{z}/{x}/{y}.png?key=1";
        try (Service service = Service.launch()
                .env("ROUTEBOOK_MAP_TILES", url)
                .env("ROUTEBOOK_MAP_ATTRIBUTION", "Example maps")
                .start()) {
            String plan = Samples.store(service.api(), Samples.day()).plan();

            assertThat(service.api().get("/ui" + plan).jsonPath().getMap("tiles"))
                    .isEqualTo(Map.of("url", url, "attribution", "Example maps"));
            assertThat(service.api().get(plan).header("Content-Security-Policy"))
                    .contains("img-src 'self' data: https://*.tiles.example;");
        }
    }

    @Test
    void aUrlWithoutCoordinatesStopsTheStartAndItsKeyIsNotLogged() {
        String output = Service.launch()
                .env("ROUTEBOOK_MAP_TILES", "https://tiles.example/?key=5e1f0c")
                .refusedStart();

        assertThat(output).contains("ROUTEBOOK_MAP_TILES must be none").doesNotContain("5e1f0c");
    }
}
