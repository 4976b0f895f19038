package dev.routebook.formats.json.correction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.learning.Correction;
import dev.routebook.domain.learning.Corrections;
import dev.routebook.domain.learning.Evidence;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.upload.UploadReader;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON has single quotes in place of double ones. Every visit is corrected to 420 s, and every vehicle to 1.25. */
class CorrectableRequestTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'duration':'300s','mine':1.10}           | {'duration':'420s','mine':1.10}
            {'Duration':{'seconds':'300','nanos':0}}  | {'Duration':{'seconds':420}}
            {'duration':null,'label':'ä\\u00e4'}       | {'duration':'420s','label':'ä\\u00e4'}
            {'mine':{'duration':'1s'}}                | {'mine':{'duration':'1s'},'duration':'420s'}
            {}                                        | {'duration':'420s'}
            """)
    void aVisitKeepsItsSpellingAndAllElse(String visit, String corrected) {
        String request = "{'model':{'shipments':[{'pickups':[%s]}]},'duration':'1s'}";

        assertThat(correct(request.formatted(visit))).isEqualTo(request.formatted(corrected));
    }

    @Test
    void aNewFieldIsSpelledLikeItsNeighbours() {
        assertThat(correct("{'model':{'vehicles':[{'cost_per_hour':1},{'costPerHour':1,'our_id':2}]}}"))
                .isEqualTo(
                        "{'model':{'vehicles':[{'cost_per_hour':1,'travel_duration_multiple':1.25},{'costPerHour':1,'our_id':2,'travelDurationMultiple':1.25}]}}");
    }

    @Test
    void whatIsIgnoredOrFixedInTimeOrWouldOutlastTheGlobalTimesStays() {
        List<String> requests = List.of(
                "{'model':{'shipments':[{'ignore':true,'deliveries':[{}]}],'vehicles':[{'ignore':true}]}}",
                "{'model':{'globalEndTime':'1970-01-01T00:05:00Z','shipments':[{'deliveries':[{}]}]}}",
                "{'model':{'shipments':[{'deliveries':[{}]}],'vehicles':[{}]},'injectedSolutionConstraint':{'routes':[{'vehicleStartTime':'1970-01-01T08:00:00Z','vehicleEndTime':'1970-01-01T09:00:00Z','visits':[{'startTime':'1970-01-01T08:10:00Z'}]}]}}");

        assertThat(requests).allSatisfy(request -> assertThat(correct(request)).isEqualTo(request));
    }

    @Test
    void bothEndsOfVroomsShipmentAreCorrectedButNotATaskWithTimesByType() {
        String input =
                "{'vehicles':[{'id':1,'start':[8,50]%s}],'jobs':[{'id':1,'location':[8,51],'service_per_type':{'a':5}}],'shipments':[{'pickup':{'id':1,'location':[8,52],'service':%s},'delivery':{'id':1,'location':[8,53]%s}}]}";

        assertThat(correct(input.formatted("", "60", "")))
                .isEqualTo(input.formatted(",'speed_factor':0.8", "420", ",'service':420"));
    }

    private static String correct(String json) {
        Bytes body = Bytes.of(json.replace('\'', '"').getBytes(UTF_8));
        CorrectableRequest request = CorrectableRequest.in(
                new UploadReader(Limits.DEFAULT, Memory.UNLIMITED).holdings(body), Memory.UNLIMITED);
        Evidence won = new Evidence(Evidence.Verdict.CORRECTED, 9, 120, 10);
        Corrections corrections = new Corrections(
                request.visits().stream()
                        .distinct()
                        .collect(Collectors.toMap(
                                visit -> visit, visit -> new Correction(420, Correction.Basis.PLACE, 9))),
                request.vehicles().stream()
                        .distinct()
                        .collect(Collectors.toMap(van -> van, van -> new Correction(1.25, Correction.Basis.FLEET, 9))),
                20,
                null,
                won,
                won);
        return new String(request.with(corrections, Memory.UNLIMITED).json(), UTF_8).replace('"', '\'');
    }
}
