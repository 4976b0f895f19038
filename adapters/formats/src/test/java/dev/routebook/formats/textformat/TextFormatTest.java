package dev.routebook.formats.textformat;

import static dev.routebook.formats.fixtures.Reading.json;
import static dev.routebook.formats.fixtures.Reading.plan;
import static dev.routebook.formats.fixtures.Reading.refusal;
import static dev.routebook.formats.fixtures.Reading.route;
import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.domain.plan.Plan;
import dev.routebook.formats.input.Unreadable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `# a comment {¶visits { } # another`                 | 'visits':[{}]
            goo.gle/debugonly   visits {}                        | 'visits':[{}]
            visits: < is_pickup: t; >, visits { is_pickup: True } | 'visits':[{'isPickup':true},{'isPickup':true}]
            visits [{is_pickup: 1}, <is_pickup: f>] breaks: []   | 'visits':[{'isPickup':true},{}]
            visits {shipment_index: 1} breaks {} visits {}       | 'visits':[{'shipmentIndex':1},{}],'breaks':[{}]
            vehicle_index: 0x1F                                  | 'vehicleIndex':31
            vehicle_index: - 017                                 | 'vehicleIndex':-15
            route_total_cost: 1.5f                               | 'routeTotalCost':1.5
            route_total_cost: .5e+1                              | 'routeTotalCost':5
            route_total_cost: 5.                                 | 'routeTotalCost':5
            `vehicle_label: "a#" 'b' ¶ "c"`                      | 'vehicleLabel':'a#bc'
            vehicle_label: "\\303" "\\251\\xC3\\xa9\\u00e9é"     | 'vehicleLabel':'éééé'
            vehicle_label: "\\U0001F69A\\ud83d\\ude9a"           | 'vehicleLabel':'🚚🚚'
            vehicle_label: "\\a\\t\\"\\\\\\?\\0"                 | 'vehicleLabel':'\\u0007\\t\\'\\\\?\\u0000'
            vehicle_start_time { nanos: 5 seconds: 60 }          | 'vehicleStartTime':'1970-01-01T00:01:00.000000005Z'
            visits { detour { seconds: -1 nanos: -500000000 } }  | 'visits':[{'detour':'-1.5s'}]
            route_costs { key: "a_b" } route_costs { value: 2 }  | 'routeCosts':{'a_b':0,'':2}
            visits { load_demands [{ key: "k_G" }] }             | 'visits':[{'loadDemands':{'k_G':{}}}]
            vehicle_detour { seconds: 5 } visits { demands { type: "k" value: 5 } } | 'vehicleDetour':'5s','visits':[{'demands':[{'type':'k','value':'5'}]}]
            visits {} vehicle_fullness { max_load: 0.5 }         | 'visits':[{}],'vehicleFullness':{'maxLoad':0.5}
            visits {} 19: 0x0000000000000010 20 { 1: "\\377" } 19: 1 | 'visits':[{}],'19':[16,1],'20':{'1':'/w=='}
            visits {} new_field: [A, false] [a.b]: 1             | 'visits':[{}],'newField':['A',false],'[a.b]':1
            """)
    void eachFormOfTheGrammarGivesWhatJsonDoes(String text, String fields) {
        assertThat(route(text.replace('¶', '\n'))).isEqualTo(route(json("{" + fields + "}")));
    }

    @Test
    void anOperationsResponseIsTakenOutOfItsAny() {
        Plan plan = plan(
                "name: 'x' done: true response { [type.googleapis.com/a.B] { skipped_shipments { reasons { code: 1 } } } }");

        assertThat(plan)
                .isEqualTo(
                        plan(
                                json(
                                        "{'@type':'type.googleapis.com/a.B','skippedShipments':[{'reasons':[{'code':'NO_VEHICLE'}]}]}")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vehicle_index: 1.5                         | 1  | isn't a whole number
            visits { } visits { is_pickup: maybe }     | 21 | field /routes/0/visits/1/isPickup
            visits { } breaks { duration: 5 } visits {} | 21 | with its unit
            vehicle_start_time { nanos: -1 }           | 22 | out of range
            route_total_cost: -inf                     | 1  | finite
            vehicle_index: 1 vehicle_index: 2          | 18 | given twice
            vehicle_index: [1]                         | 17 | not a list
            vehicle_index 1                            | 15 | a colon or a brace
            vehicle_index: 09                          | 16 | is no number
            vehicle_label: "\\q"                       | 17 | escape
            vehicle_label: "\\400"                     | 17 | escape
            vehicle_label: "\\ud83d"                   | 17 | escape
            vehicle_label: "\\351"                     | 16 | UTF-8
            vehicle_label: "Van                        | 16 | doesn't end on its line
            visits { >                                 | 10 | a field's name
            route_costs { key: "a" } route_costs { key: "a" } | 26 | given twice
            route_costs { a: 1 }                       | 1  | key:
            """)
    void aRefusalPointsIntoTheText(String field, int column, String cause) {
        assertThat(refusal("routes {\n" + field + "\n}"))
                .hasMessageContainingAll("line 2, column ", cause)
                .extracting(refusal -> ((Unreadable) refusal).place().column())
                .isEqualTo(column);
    }

    @Test
    void aCutInsideAMessageIsNoticed() {
        String whole = "routes { vehicle_label: \"a\\n\" visits: [{ shipment_index: -1 }] }";

        for (int length = "routes {".length(); length < whole.length(); length++) {
            assertThat(refusal(whole.substring(0, length))).hasMessageContaining("cut off");
        }
    }

    @Test
    void aResponsePackedAsBytesIsNamed() {
        assertThat(refusal("done: true response { type_url: 'a/b' value: '\\n\\377' }"))
                .hasMessageContaining("binary protobuf");
    }
}
