package dev.routebook.cli.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamePairsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/request.json             | a/response.json
            a/Monday.INPUT.JSON        | a/monday.output.json
            a/scenario (1).json        | a/solution (1).json
            a/day_req.txtpb            | a/day_resp.json.gz
            a/day.request (2).json     | a/day.response.json (2).gz
            a/OptimizeToursRequest7    | a/OptimizeToursResponse7
            a/request-scenario-2.json  | a/response-scenario-2.json
            a/scenario-2.request.json  | a/scenario-2.response.json
            a/requests/monday.json     | a/responses/monday.json
            input/monday.request.json  | output/monday.response.json
            output/monday.request.json | output/monday.response.json
            """)
    void namesThatDifferInTheirRoleArePaired(String request, String response) {
        NamePairs names = of(response, "a/other.json", request);

        assertThat(names.pairs()).containsExactly(new NamePairs.Pair(file(response), file(request)));
        assertThat(names.left()).containsExactly(file("a/other.json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/request.json        | a/response (1).json
            a/monday/request.json | a/tuesday/response.json
            a/request-1.json      | a/response-11.json
            a/reqal.json          | a/resal.json
            a/request.zip         | a/response.json
            a/request.json        | a/scenario.json
            """)
    void otherNamesAreLeft(String one, String other) {
        assertThat(of(one, other).left()).containsExactly(file(one), file(other));
    }

    @Test
    void twoRequestsOfOneNameAreLeftToTheirContent() {
        assertThat(of("a/request.json", "a/input.json", "a/response.json").left())
                .hasSize(3);
    }

    @Test
    void aPartnerInTheSameFolderComesFirst() {
        assertThat(of("input/request.json", "input/response.json", "output/request.json", "output/response.json")
                        .pairs())
                .hasSize(2)
                .allMatch(pair -> pair.request().folder().equals(pair.response().folder()));
    }

    @Test
    void aCopyNamesItsOriginal() {
        assertThat(List.of("a (1)/day (1).json", "a (1)/day - Copy.json", "a (1)/day copy 2.json"))
                .map(id -> NamePairs.original(file(id)))
                .containsOnly("a (1)/day.json");
    }

    private static NamePairs of(String... ids) {
        return NamePairs.of(Stream.of(ids).map(NamePairsTest::file).toList());
    }

    private static FoundFile file(String id) {
        return new FoundFile(Path.of(id), id);
    }
}
