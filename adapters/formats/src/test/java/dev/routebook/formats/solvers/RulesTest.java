package dev.routebook.formats.solvers;

import static dev.routebook.formats.fixtures.Reading.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each checker passes a sound request, and names the rule that a spoilt one breaks. */
class RulesTest {
    private static final String GOOGLES = """
            {'model':{'globalStartTime':'2026-06-02T08:00:00Z','globalEndTime':'2026-06-02T18:00:00Z',
             'shipments':[{'deliveries':[{'arrivalLocation':{'latitude':1}}]%s}],'vehicles':[{'label':'Van'%s}]}}""";
    private static final String VROOMS =
            "{'jobs':[{'id':1,'location':[8,50],'delivery':[1]%s}],'vehicles':[{'id':1,'start':[8,50],'capacity':[5]%s}]}";

    @Test
    void aSoundRequestBreaksNoRule() throws IOException {
        assertThat(GooglesRules.brokenBy(json(GOOGLES.formatted("", "")))).isEmpty();
        assertThat(brokenOfVrooms("", "")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', emptyValue = "", textBlock = """
            ",'vroomPriority':1"         | ""                                                        | vroomPriority
            ",'costsPerVehicle':[1,2]"   | ""                                                        | COST_FOR_VEHICLE_SIZE
            ",'pickups':[{}]"            | ""                                                        | a visit has a place
            ""                           | ",'ignore':true,'usedIfRouteIsEmpty':true"                | IGNORED_WITH_USED
            ""                           | ",'loadLimits':{'kg':{'costPerUnitAboveSoftMax':1}}"      | WITHOUT_SOFT_MAX
            ""                           | ",'travelDurationLimit':{'maxDuration':'90000s'}"         | EXCEEDS_GLOBAL_DURATION
            ""                           | ",'breakRule':{'breakRequests':[{'minDuration':'0s'}]}"   | UNSPECIFIED_DURATION
            """)
    void googlesRulesAreFoundBroken(String shipment, String vehicle, String rule) {
        assertThat(GooglesRules.brokenBy(json(GOOGLES.formatted(shipment, vehicle))))
                .anyMatch(broken -> broken.contains(rule));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', emptyValue = "", textBlock = """
            ",'pickup':[1,2]"            | ""
            ",'time_windows':[[9,1]]"    | ""
            ",'priority':101"            | ""
            ",'service':-1"              | ""
            ""                           | ",'speed_factor':6"
            ""                           | ",'steps':[{'type':'job','id':2}]"
            ""                           | ",'time_window':[0,10],'breaks':[{'id':1,'time_windows':[[50,60]]}]"
            """)
    void vroomsRulesAreFoundBroken(String job, String vehicle) throws IOException {
        assertThat(brokenOfVrooms(job, vehicle)).isNotEmpty();
    }

    private static List<String> brokenOfVrooms(String job, String vehicle) throws IOException {
        return VroomsRules.brokenBy(new ObjectMapper().readTree(json(VROOMS.formatted(job, vehicle))), true);
    }
}
