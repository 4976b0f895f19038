package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.Media;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.PlanHandle;
import dev.routebook.testing.Today;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** An order's person and its proof, from the dispatcher's file to the driver's phone and the recipient's. */
@ResourceLock(Tab.BROWSER)
class ProofIT {
    private static final String NAME = "<img src=x onerror=alert(1)> Zoë";
    /** Made up, and saved as a spreadsheet would. */
    private static final String DETAILS = """
    \uFEFFDeliveries for Tuesday;;;;;
    ;;;;;
    Shipment label;Name;Address;Phone;Instructions;Requires
    Order 4734;%s;12 Example Road;+1 (202) 555-0143;Ring twice;photo, signature
    """.formatted(NAME);

    @RegisterExtension
    final Tab tab = new Tab();

    private final Service service = Service.shared();
    private final Api api = new Api(service::api);
    private final Desk desk = new Desk(tab);
    private final Phone phone = new Phone(tab);
    private final PlanHandle plan = PlanHandle.store(api, "", new Today("13:00").plan());

    @Test
    void aFileDroppedOnTheDeskReachesTheDriversCardAsText() {
        desk.open(service, plan);
        tab.expectRefusal(422);
        drop(DETAILS + "Order 9999;Nobody\n");
        assertThat(desk.dialog()).containsText("Order 9999");
        Assertions.assertThat(plan.read("/orders/33").has("details")).isFalse();

        drop(DETAILS);
        assertThat(desk.dialog()).containsText("has the details of 1 order");

        phone.open(service, plan);
        assertThat(phone.stop()).containsText(NAME);
        assertThat(phone.stop()).containsText("Ring twice");
        assertThat(tab.link("Call")).hasAttribute("href", "tel:+12025550143");
    }

    @Test
    void aPhotoAndASignatureOutlastAReloadWithNoSignalAndAreStoredOnce() {
        setDetails();
        phone.open(service, plan);
        phone.awaitInstalled();
        tab.goOffline();
        phone.tap("Done");
        takePhoto();
        sign();
        tab.field("Who took it").fill(NAME);

        tab.page().reload();
        phone.tap("Proof");
        assertThat(tab.find(".pictures img")).hasCount(2);
        assertThat(tab.field("Who took it")).hasValue(NAME);
        phone.tap("Done");
        assertThat(phone.status()).hasText("No signal · 1 report waiting · 2 pictures waiting");
        tab.page().reload();
        assertThat(phone.status()).containsText("2 pictures waiting");
        tab.goOnline();
        phone.awaitSent();
        tab.page().reload();
        phone.awaitSent();

        JsonNode order = plan.read("/orders/33");
        Assertions.assertThat(Api.texts(order.get("attachments"), "kind"))
                .containsExactlyInAnyOrder("PHOTO", "SIGNATURE");
        Assertions.assertThat(order.findValues("size")).allMatch(size -> size.asInt() <= 200_000);
        Assertions.assertThat(order.path("missingProof")).isEmpty();
        Assertions.assertThat(Api.texts(plan.reports(0), "recipient")).containsExactly(NAME);

        tab.open(service, "/plans/" + plan.id() + "/orders/33");
        tab.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(tab.section("Proof")).containsText(NAME);
        assertPicturesShow(2);
        assertThat(tab.find("button:visible, nav:visible")).hasCount(0);
    }

    @Test
    void aPictureThatIsStuckHoldsUpNoReport() {
        tab.page().addInitScript("delete Navigator.prototype.serviceWorker");
        tab.page().route(url -> url.contains("/attachments/"), unanswered -> {});
        phone.open(service, plan);
        phone.tap("Proof");
        takePhoto();

        phone.tap("Done", "Failed", "Nobody there", "It failed");

        assertThat(phone.status()).hasText("1 picture waiting");
        Assertions.assertThat(Api.texts(plan.reports(0), "outcome")).containsExactly("SUCCEEDED", "FAILED");
        Assertions.assertThat(plan.reports(0).at("/1/reason").asText()).isEqualTo("NOT_HOME");
    }

    @Test
    void aRecipientFollowsTheirOrderUntilItsPersonIsErased() {
        setDetails();
        String story = "/plans/" + plan.id() + "/orders/33";
        tab.open(service, story);
        tab.button("Recipient's link").click();
        tab.button("Make a link").click();
        String link =
                "/track/#" + URI.create(tab.find("dialog input").inputValue()).getFragment();
        plan.report(0, "{'kind': 'STARTED'}").expect(200);

        tab.openOnPhone(service, link);
        assertThat(tab.find("main")).containsText("Yours is the next stop");
        assertThat(tab.find("main")).not().containsText(Pattern.compile("555|Example Road|Van 1"));

        plan.report(0, "{'kind': 'DEPARTED', 'shipmentIndex': 33, 'recipient': '<b>Sam</b>'}")
                .expect(200);
        service.api()
                .body(photo())
                .put(plan.routePath(0) + "/attachments/door?shipmentIndex=33&kind=PHOTO")
                .then()
                .statusCode(200);
        phone.refresh();
        assertThat(tab.find("main")).containsText("Taken by <b>Sam</b>");
        assertPicturesShow(1);

        tab.inAnotherTab(() -> {
            tab.open(service, story);
            tab.button("Erase the person").click();
            tab.button("Erase for good").click();
            assertThat(tab.find("main")).containsText("Its person was erased");
            assertThat(tab.find("main")).not().containsText(Pattern.compile("Zoë|Sam|4734"));
        });
        tab.expectRefusal(401);
        phone.refresh();
        assertThat(tab.find("main")).containsText("expired or was withdrawn");
        assertThat(tab.find("main img")).hasCount(0);
    }

    @Test
    void theDeskSaysWhichPromisesAChangeBreaks() {
        desk.open(service, plan);
        tab.button("Details and links").click();
        tab.button("Promise").click();
        assertThat(desk.dialog()).containsText("orders got a slot");
        plan.report(0, "{'kind': 'STARTED'}").expect(200);
        plan.report(
                        0,
                        "{'kind': 'EXPECTED', 'shipmentIndex': 33, 'expectedTime': '%s'}"
                                .formatted(Instant.now().plus(Duration.ofHours(1))))
                .expect(200);
        assertThat(desk.need("after its promised slot").first()).isVisible();
        assertThat(desk.dialog()).containsText("orders got a slot");
        tab.button("Close").click();

        desk.with("Order 4727", "Skip it");

        assertThat(desk.changes()).containsText("Order 4727 misses its promised slot");
    }

    @Test
    void anOrderIsFoundByAPartOfItsName() {
        String name = "Zo" + Api.unique().replace("-", "") + "ë";
        api.put(
                        plan.path() + "/details",
                        "{\"details\": [{\"shipmentLabel\": \"Order 4734\", \"name\": \"" + name + "\"}]}")
                .expect(200);

        tab.open(service, "/?order=" + name.substring(3, name.length() - 2));

        assertThat(tab.find("tr:has(a:text-is('Order 4734'))")).containsText(name);
    }

    private void setDetails() {
        service.api()
                .body(DETAILS.getBytes(UTF_8))
                .put(plan.path() + "/details")
                .then()
                .statusCode(200);
    }

    private void drop(String csv) {
        tab.page().evaluate("""
    csv => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([csv], 'orders.csv'));
      document.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    }""", csv);
    }

    private void takePhoto() {
        tab.find("input[capture]").first().setInputFiles(new FilePayload("door.png", "image/png", photo()));
        assertThat(tab.find(".pictures img")).hasCount(1);
    }

    private void sign() {
        phone.tap("Signature (needed)");
        assertThat(tab.find(".body")).hasAttribute("aria-disabled", "false");
        BoundingBox pad = tab.find("canvas").boundingBox();
        Mouse mouse = tab.page().mouse();
        mouse.move(pad.x + 20, pad.y + 40);
        mouse.down();
        mouse.move(pad.x + 200, pad.y + 120, new Mouse.MoveOptions().setSteps(8));
        mouse.up();
        phone.tap("Keep it");
        assertThat(tab.find(".pictures img")).hasCount(2);
    }

    private void assertPicturesShow(int count) {
        tab.page()
                .waitForFunction(
                        "count => [...document.querySelectorAll('main img')].filter(image => image.naturalWidth > 0).length === count",
                        count);
    }

    /** Noise, which no JPEG of its full size can hold in 200 KB. */
    private static byte[] photo() {
        BufferedImage image = new BufferedImage(1200, 900, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 1200, 900, new Random(1).ints(1200 * 900).toArray(), 0, 1200);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return png.toByteArray();
    }
}
