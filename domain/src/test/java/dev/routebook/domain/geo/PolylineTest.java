package dev.routebook.domain.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolylineTest {
    @Test
    void googlesOwnExampleDecodes() {
        List<LatLng> path = List.of(new LatLng(38.5, -120.2), new LatLng(40.7, -120.95), new LatLng(43.252, -126.453));

        assertThat(Polyline.decode("_p~iF~ps|U_ulLnnqC_mqNvxq`@")).isEqualTo(path);
        assertThat(Polyline.encode(path)).isEqualTo("_p~iF~ps|U_ulLnnqC_mqNvxq`@");
    }

    @ParameterizedTest
    @CsvSource({
        "_p~iF, middle of a point",
        "_p~iF~ps|, middle of a point",
        "?>, character 2",
        "??é?, character 3",
        "~~~~~~~~~~~~~~??, character 8"
    })
    void aBrokenPolylineHasAProblemAndNoPoints(String encoded, String problem) {
        assertThat(Polyline.problem(encoded).orElseThrow()).contains(problem);
        assertThat(Polyline.decode(encoded)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"90, 180, false", "-90, -180, false", "90.00001, 0, true", "0, -180.00001, true"})
    void aPathStaysOnTheGlobe(double latitude, double longitude, boolean leaves) {
        assertThat(Polyline.problem(Polyline.encode(List.of(new LatLng(latitude, longitude))))
                        .isPresent())
                .isEqualTo(leaves);
    }

    @Property(seed = "19")
    void decodingUndoesEncoding(@ForAll long seed) {
        Random random = new Random(seed);
        List<LatLng> path = Stream.generate(() -> new LatLng(
                        random.nextInt(-9_000_000, 9_000_001) / 1e5, random.nextInt(-18_000_000, 18_000_001) / 1e5))
                .limit(random.nextInt(6))
                .toList();

        assertThat(Polyline.decode(Polyline.encode(path))).isEqualTo(path);
    }

    @Test
    void aPathAcrossTheDateLineGoesTheShortWay() {
        List<LatLng> path = List.of(new LatLng(0, 179), new LatLng(0, -177));

        assertThat(Polyline.along(path, 0.5).longitude()).isCloseTo(-179, within(1e-9));
        assertThat(path.get(0).metersTo(path.get(1))).isCloseTo(4 * 111_195.08, within(1.0));
    }

    @Test
    void aPathWithoutLengthIsItsPoint() {
        LatLng point = new LatLng(1, 2);

        assertThat(Polyline.along(List.of(point), 0.5)).isEqualTo(point);
        assertThat(Polyline.along(List.of(point, point), 0.5)).isEqualTo(point);
    }
}
