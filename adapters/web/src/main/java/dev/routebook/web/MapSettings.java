package dev.routebook.web;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

@Singleton
final class MapSettings {
    private final Optional<MapTiles> tiles;

    MapSettings(
            @ConfigProperty(name = "routebook.map.tiles") String url,
            @ConfigProperty(name = "routebook.map.attribution") Optional<String> attribution) {
        this.tiles = MapTiles.of(url, attribution.orElse(""));
    }

    Optional<MapTiles> tiles() {
        return tiles;
    }
}
