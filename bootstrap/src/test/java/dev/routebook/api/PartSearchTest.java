package dev.routebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders, by their details and by any part of them. */
@QuarkusTest
class PartSearchTest {

    private final Api api = Api.underTest();
    private final String fleet = "parts-" + Api.unique();
    private PlanHandle plan;

    @BeforeEach
    void store() {
        plan = PlanHandle.store(api, "fleet=" + fleet, PlanHandle.exampleDay());
        plan.setDetails(
                        "{'shipmentIndex': 0, 'reference': 'S0398', 'name': 'Bäckerei Korn', 'phone': '+49 (30) 555-0142'}",
                        "{'shipmentIndex': 1, 'name': '東京商店', 'address': '12 Kornblumenweg', 'barcodes': ['JD0146000']}",
                        "{'shipmentIndex': 2, 'name': 'Korn', 'instructions': 'Secret door', 'pickup': {'name': 'Mühle'}}",
                        "{'shipmentIndex': 28, 'name': 'Einkorn 100%'}")
                .expect(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  word | s0398        | 0
  word | korn         | 0 2
  word | JD0146000    | 1
  word | bäck         |
  word | 49305550142  | 0
  part | 0398         | 0
  part | bäck         | 0
  part | BACK         | 0
  part | 京商          | 1
  part | 30 5550      | 0
  part | 5550142      | 0
  part | 146          | 1
  part | ühl          | 2
  part | blumen 12    | 1
  part | 4729         | 28
  part | der 4729     | 28
  part | secret       |
  part | kornerei     |
  """)
    void anOrderIsFoundByWhatAPersonKnows(String match, String typed, String indices) {
        assertThat(found("match=" + match + "&q=" + Api.encode(typed)))
                .containsExactlyInAnyOrder(indices == null ? new String[0] : indices.split(" ", -1));
    }

    @Test
    void wholeWordsComeFirstAndPagesRepeatNothing() {
        List<String> found = found("match=part&q=korn");

        assertThat(found.subList(0, 2)).containsExactlyInAnyOrder("0", "2");
        assertThat(found.subList(2, found.size())).containsExactlyInAnyOrder("1", "28");
    }

    @Test
    void aNameIsFoundWithOrWithoutItsApostrophe() {
        plan.setDetails("{'shipmentIndex': 0, 'name': 'Made-up O’Brien'}").expect(200);

        assertThat(found("q=obrien")).containsExactly("0");
        assertThat(found("q=" + Api.encode("o'brien"))).containsExactly("0");
        assertThat(found("match=part&q=obri")).containsExactly("0");
    }

    @Test
    void whatWasReplacedIsFoundNoMore() {
        plan.setDetails("{'shipmentIndex': 0, 'name': 'Fleischerei'}").expect(200);

        assertThat(found("match=part&q=back")).isEmpty();
        assertThat(found("q=s0398")).isEmpty();
        assertThat(found("match=part&q=leisch")).containsExactly("0");
    }

    @Test
    void anAnswerSaysHowFarBackItLookedForParts() {
        PlanHandle.store(
                        api,
                        "fleet=" + fleet,
                        PlanHandle.exampleDay().toString().replace("2026-06-02", "2026-01-02"))
                .setDetails("{'shipmentIndex': 5, 'reference': 'X0398'}")
                .expect(200);

        assertThat(api.read("/v1/orders?match=part&q=0398&fleet=" + fleet)
                        .get("partsFrom")
                        .asText())
                .startsWith("2026-05-0");
        assertThat(found("match=part&q=0398")).containsExactly("0");
        assertThat(found("match=part&q=X0398")).containsExactly("5");
        assertThat(found("match=part&q=0398&from=2026-01-01")).containsExactlyInAnyOrder("0", "5");
    }

    @Test
    void twoLettersAreTooFew() {
        assertThat(api.get("/v1/orders?match=part&q=ko").refused(400)).contains("characters");
    }

    private List<String> found(String query) {
        return Api.texts(api.readAll("/v1/orders?pageSize=1&fleet=" + fleet + "&" + query, "orders"), "shipmentIndex");
    }
}
