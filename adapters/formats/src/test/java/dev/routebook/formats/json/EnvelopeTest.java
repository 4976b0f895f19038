package dev.routebook.formats.json;

import static dev.routebook.formats.fixtures.Example.REQUEST;
import static dev.routebook.formats.fixtures.Example.RESPONSE;
import static dev.routebook.formats.fixtures.Example.SOLVED;
import static dev.routebook.formats.fixtures.Example.assertIsThePlanAlone;
import static dev.routebook.formats.fixtures.Example.assertIsThePlanWithItsRequest;
import static dev.routebook.formats.fixtures.Reading.json;
import static dev.routebook.formats.fixtures.Reading.plan;
import static dev.routebook.formats.fixtures.Reading.refusal;
import static dev.routebook.formats.fixtures.Reading.route;
import static dev.routebook.formats.fixtures.Reading.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "$response",
                "[$response,null,null]",
                "[$response]",
                "{'response':$response}",
                "{'request':null,'solution':$response}",
                "{'name':'operations/1','metadata':{'state':'DONE'},'done':true,'response':$response}",
                "{'data':{'result':$response},'status':200}",
                "{'saved':[$response,null,null]}",
                "{'error':null,'result':$response}"
            })
    void aResponseIsFoundInItsWrapper(String wrapper) {
        assertIsThePlanAlone(filled(wrapper));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'request':$request,'response':$response}", "{'solution':$response,'scenario':$request}",
                "{'Request':$request,'RESPONSE':[$response,null,null]}",
                        "{'day':{'request':$request,'response':$response}}",
                "{'request':$request,$fields}", "{$fields,'request':$request}"
            })
    void aRequestIsFoundBesideItsResponse(String wrapper) {
        assertIsThePlanWithItsRequest(filled(wrapper));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[$route]", "[{},$route]", "[{'metrics':{}},$route]", "[{},{'vehicleIndex':2},$route]"})
    void anArrayOfRoutesIsAPlan(String routes) {
        Plan expected = plan(filled("{'routes':" + routes + "}"));

        assertThat(expected.routes()).last().isEqualTo(SOLVED.plan().routes().get(1));
        assertThat(plan(filled(routes))).isEqualTo(expected);
        assertThat(plan(filled("{'response':" + routes + "}"))).isEqualTo(expected);
    }

    @Test
    void aRouteIsReadBareOrAsItWasServed() {
        Route route = SOLVED.plan().routes().get(1);

        assertThat(route(filled("$route"))).isEqualTo(route);
        assertThat(route(filled("{'id':'1','revision':2,'tags':[],'findings':[{'code':'X'}],'route':$route}")))
                .isEqualTo(route);
        assertThat(route("{}").isUsed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'routes':[$idle,$route]}",
                "[$idle,$route]",
                "{'routes':[$idle,{'vehicleIndex':1,'hub':'East'}]}",
                "{'routes':[$idle],'skippedShipments':[{}]}"
            })
    void anUnusedRouteMayHaveItsUsersOwnFieldsInADocumentThatIsPlainlyGoogles(String document) {
        for (String idle : List.of("{'hub':'East','plate':'K 12'}", "{'crew':[{'name':'Ana'}]}")) {
            Route first = plan(filled(document.replace("$idle", idle))).routes().get(0);

            assertThat(written(first)).isEqualTo(json(idle));
        }
    }

    @Test
    void aResponseMayHaveNoRoutes() {
        assertThat(plan(json("{'skippedShipments':[{'index':3}]}")).skippedShipments())
                .hasSize(1);
    }

    @Test
    void aRouteAndAPlanAreNotTakenForEachOther() {
        assertThatThrownBy(() -> plan(filled("$route"))).hasMessageContaining("/v1/routes");
        assertThatThrownBy(() -> route(RESPONSE)).hasMessageContaining("/v1/plans");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                                      | is empty
            []                                                      | has no "routes"
            42                                                      | has no "routes"
            {'routes':{}}                                           | Expected an array
            {'routes':$route}                                       | Expected an array
            {'rutes':[$route],'skippedShipments':[{}]}              | misspelt
            {'rutes':[{},$route],'metrics':{}}                      | misspelt
            {'vehicleLabel':'Van','vists':[{'isPickup':true}]}      | vists
            $request                                                | without its response
            {'request':$request}                                    | without its response
            {'request':{'label':'x'},'response':$response}          | no "model"
            {'request':'{}','response':$response}                   | Expected an object
            {'request':$request,'response':$route}                  | whole response
            {'request':$request,'scenario':$request,'r':$response}  | two requests
            {'request':$request,'r':{'request':$request,$fields}}   | two requests
            {'a':$response,'b':$response}                           | Both "/a" and "/b"
            [$response,$response]                                   | more than one document
            [$request,$response]                                    | more than one document
            $response$response                                      | one document at a time
            {'response':$response} x                                | valid JSON
            {'error':{'code':400,'message':'No vehicles'}}          | error from the solver, not a response: "No vehicles"
            [{'error':{'message':'Quota'}}]                         | Quota
            {'name':'operations/1','done':false}                    | isn't done
            {'code':0,'routes':[{'vehicle':1,'stops':[{'id':1}]}]}  | another solver
            {'routes':[{'distanceMeters':5,'duration':'3s'}]}       | another solver
            {'routes':[{'id':'1','vehicleStartTime':{},'vehicleEndTime':{'seconds':9}}]} | another solver
            """)
    void whatIsSomethingElseOrAmbiguousIsRefused(String body, String cause) {
        assertThat(refusal(filled(body))).hasMessageContaining(cause);
    }

    @Test
    void everyCutIsRefused() {
        String whole = json(
                "{'response':{'routes':[{'vehicleIndex':12,'hasTrafficInfeasibilities':true,'x':[1.5e3,null,'\\u00e9']}]}}");

        for (int length = 1; length < whole.length(); length++) {
            assertThat(refusal(whole.substring(0, length)))
                    .as(whole.substring(0, length))
                    .hasMessageContaining("cut off");
        }
    }

    private static String filled(String template) {
        return json(template)
                .replace("$response", RESPONSE)
                .replace("$request", REQUEST)
                .replace("$fields", RESPONSE.substring(1, RESPONSE.length() - 1))
                .replace("$route", written(SOLVED.plan().routes().get(1)));
    }
}
