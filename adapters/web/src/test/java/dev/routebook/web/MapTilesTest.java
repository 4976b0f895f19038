package dev.routebook.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapTilesTest {
    @ParameterizedTest
    @CsvSource({
        "https://tile.openstreetmap.org/{z}/{x}/{y}.png, https://tile.openstreetmap.org",
        "https://{s}.tiles.example/{z}/{x}/{-y}{r}.png?key=1, https://*.tiles.example",
        "http://localhost:8081/tile?x={x}&y={y}&z={z}, http://localhost:8081"
    })
    void thePolicyAdmitsTheTileServerAlone(String url, String source) {
        assertThat(MapTiles.of(url, "")).map(MapTiles::source).contains(source);
    }

    @Test
    void noneMeansNoTiles() {
        assertThat(MapTiles.of(" None ", "")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "https://tiles.example/", "tiles.example/{z}/{x}/{y}", "https://a;b/{z}/{x}/{y}"})
    void anythingElseIsRefused(String setting) {
        assertThatThrownBy(() -> MapTiles.of(setting, "")).hasMessageContaining("ROUTEBOOK_MAP_TILES");
    }
}
