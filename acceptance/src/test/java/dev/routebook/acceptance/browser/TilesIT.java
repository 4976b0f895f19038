package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.routebook.acceptance.harness.Service;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** What a browser is told about tiles, and when it asks for them. No test loads any. */
@ResourceLock(Tab.BROWSER)
class TilesIT {
    private static final String OPEN_STREET_MAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

    @RegisterExtension
    final Tab tab = new Tab();

    @Test
    void byDefaultThereAreNoStreetsUntilAPersonAsksAndTheChoiceIsRemembered() {
        try (Service service = Service.launch().env("ROUTEBOOK_MAP_TILES", "").start()) {
            String plan = Samples.store(service.api(), Samples.day()).plan();
            assertThat(service.api().get("/ui" + plan).jsonPath().getString("tiles.url"))
                    .isEqualTo(OPEN_STREET_MAP);
            tab.blankTiles(plan, OPEN_STREET_MAP);
            Locator tiles = tab.find(".leaflet-tile");

            Page page = tab.open(service, plan);
            assertThat(tab.section("Map")).containsText("OpenStreetMap will see the areas you look at");
            assertThat(tiles).hasCount(0);

            tab.button("Show streets").click();
            assertThat(tiles.first()).isAttached();
            page.reload();
            assertThat(tiles.first()).isAttached();

            tab.button("Hide streets").click();
            assertThat(tiles).hasCount(0);
            page.reload();
            assertThat(tab.button("Show streets")).isVisible();
            assertThat(tiles).hasCount(0);
            // It may still be fetching when its service stops.
            page.close();
        }
    }

    @Test
    void withNoneNoStreetsAreOffered() {
        tab.open(
                Service.shared(),
                Samples.store(Service.shared().api(), Samples.day()).plan());

        assertThat(tab.find(".pin").first()).isAttached();
        assertThat(tab.button("Show streets")).hasCount(0);
    }

    @Test
    void swaggerUiTellsNoValidatorOurAddress() {
        assertThat(Service.shared().api().get("/q/swagger-ui/").asString()).containsPattern("validatorUrl: .none.");
    }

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
                    .contains("img-src 'self' blob: data: https://*.tiles.example;");

            tab.blankTiles(plan, url);
            tab.open(service, plan);
            assertThat(tab.find(".leaflet-tile").first()).isAttached();
            assertThat(tab.button("Hide streets")).hasCount(0);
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
