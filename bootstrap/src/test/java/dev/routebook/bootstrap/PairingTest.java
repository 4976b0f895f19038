package dev.routebook.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.cli.folder.Content;
import dev.routebook.cli.folder.FoundFile;
import dev.routebook.cli.folder.Listing;
import dev.routebook.cli.folder.NamePairs;
import dev.routebook.cli.folder.Requests;
import dev.routebook.testing.Repository;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pairing, on real solvers' files. */
class PairingTest {
    @ParameterizedTest
    @CsvSource({"corpus, response, request, 22", "vroom, output, input, 6"})
    void namesGiveEachResponseItsOwnRequest(String folder, String response, String request, int count) {
        assertThat(NamePairs.of(files(folder)).pairs())
                .hasSize(count)
                .allMatch(
                        pair -> pair.request().id().equals(pair.response().id().replace(response, request)));
    }

    @Test
    void contentGivesEachOfVroomsOutputsItsOwnInput() {
        assertThat(fitsByContent("vroom"))
                .hasSize(6)
                .allSatisfy((name, fits) -> assertThat(fits).containsExactly(name));
    }

    @Test
    void contentGivesEachOfGooglesResponsesItsOwnRequestAndOnlyItsTwin() {
        // Each two were solved for the same orders and vehicles.
        List<List<String>> twins = List.of(
                List.of("paris", "paris-node"),
                List.of("small-global", "small-traffic"),
                List.of("small-local", "small-pickups"));

        assertThat(fitsByContent("corpus"))
                .hasSize(22)
                .allSatisfy((name, fits) -> assertThat(fits)
                        .containsExactlyInAnyOrderElementsOf(twins.stream()
                                .filter(two -> two.contains(name))
                                .findFirst()
                                .orElse(List.of(name))));
    }

    /** The requests that fit each response that has one, all by their samples' names. */
    private static Map<String, List<String>> fitsByContent(String folder) {
        List<NamePairs.Pair> pairs = NamePairs.of(files(folder)).pairs();
        List<FoundFile> requests = pairs.stream().map(NamePairs.Pair::request).toList();
        assertThat(requests).map(file -> Content.of(file, file.bytes())).containsOnly(Content.REQUEST);
        Requests search = new Requests();
        Map<String, List<String>> fits = new TreeMap<>();
        for (NamePairs.Pair pair : pairs) {
            fits.put(
                    sample(pair.response()),
                    search.fitting(pair.response(), requests).stream()
                            .map(PairingTest::sample)
                            .toList());
        }
        return fits;
    }

    private static String sample(FoundFile file) {
        return file.name().substring(0, file.name().indexOf('.'));
    }

    private static List<FoundFile> files(String folder) {
        return Listing.of(List.of(Repository.sample(folder))).files();
    }
}
