package dev.routebook.formats.upload;

import static dev.routebook.formats.fixtures.Packing.bytes;
import static dev.routebook.formats.fixtures.Packing.form;
import static dev.routebook.formats.fixtures.Packing.gzip;
import static dev.routebook.formats.fixtures.Packing.zip;
import static dev.routebook.formats.fixtures.Reading.json;
import static dev.routebook.formats.fixtures.Reading.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routebook.formats.archive.Unpacker;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.TooLarge;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final Limits SMALL = new Limits(10_000, 8, 3, 2);
    private static final String PLAN = "{\"routes\":[]}";

    @Test
    void theSizeCountsAfterDecompression() throws IOException {
        String atLimit = PLAN + " ".repeat(SMALL.bodyBytes() - PLAN.length());

        for (Object fits : List.of(atLimit, gzip(atLimit), zip("a", atLimit))) {
            assertThat(read(fits).plan().routes()).isEmpty();
        }
        String over = atLimit + " ";
        for (Object body :
                List.of(over, gzip(over), zip("a", over), zip("a", gzip(over)), zip("a", atLimit, "b", "{}"))) {
            assertTooLarge(body, "larger than 10000 bytes");
        }
    }

    @Test
    void aBombIsStoppedAtTheLimit() throws IOException {
        AtomicLong reserved = new AtomicLong();
        UploadReader reader = new UploadReader(SMALL, reserved::addAndGet);

        for (byte[] bomb : List.of(gzip(new byte[5 << 20]), zip("a", new byte[5 << 20]))) {
            assertThatThrownBy(() -> reader.plan(Bytes.of(bomb))).isInstanceOf(TooLarge.class);
        }
        assertThat(reserved.get()).isLessThanOrEqualTo(SMALL.bodyBytes() + 1);
    }

    @Test
    void unpackingAndRecodingAnnounceTheirHeap() throws IOException {
        String padded = json("{'routes':[],'requestLabel':'x'}") + " ".repeat(100_000);
        String text = "request_label: \"" + "x".repeat(100_000) + "\"";

        for (byte[] body :
                List.of(gzip(padded), zip("a", padded), padded.getBytes(StandardCharsets.UTF_16), bytes(text))) {
            AtomicLong reserved = new AtomicLong();
            new UploadReader(Limits.DEFAULT, reserved::addAndGet).plan(Bytes.of(body));
            assertThat(reserved.get()).isGreaterThan(100_000);
        }
    }

    @Test
    void routesAndVisitsAreCounted() {
        assertThat(read(json("{'routes':[{'visits':[{},{}]},{'visits':[{}]}]}"))
                        .plan()
                        .routes())
                .hasSize(2);
        assertTooLarge(json("{'routes':[{},{},{}]}"), "more than 2 routes");
        assertTooLarge("routes{} routes{} routes{}", "more than 2 routes");
        assertTooLarge(json("{'routes':[{'visits':[{},{}]},{'visits':[{},{}]}]}"), "more than 3 visits");
    }

    @Test
    void entriesPartsAndLayersAreCounted() throws IOException {
        assertTooLarge(
                zip(IntStream.range(0, 2002)
                        .mapToObj(i -> i % 2 == 0 ? i + "/" : "")
                        .toArray()),
                "more than 1000 entries");
        assertTooLarge(form(Collections.nCopies(202, "").toArray()), "more than 100 parts");
        assertThat(refusal(gzip(gzip(gzip(gzip(gzip(PLAN))))))).hasMessageContaining("packed more than 4 times");
    }

    @Test
    void aZipMayHaveAThousandEntriesAndAnnouncesTheirHeap() throws IOException {
        Stream<String> folders = IntStream.range(0, 999).boxed().flatMap(i -> Stream.of(i + "/", ""));
        byte[] zip = zip(Stream.concat(folders, Stream.of("a", PLAN)).toArray());
        AtomicLong reserved = new AtomicLong();

        new UploadReader(Limits.DEFAULT, reserved::addAndGet).plan(Bytes.of(zip));

        assertThat(reserved.get()).isGreaterThan(400_000);
    }

    @Test
    void aFormsFilesAreNotCopied() {
        byte[] form = form("name=go", "Upload", "filename=a", PLAN + " ".repeat(100_000));

        assertThat(Unpacker.unpack(Bytes.of(form), Limits.DEFAULT, Memory.UNLIMITED))
                .singleElement()
                .satisfies(file -> {
                    assertThat(file.bytes().array()).isSameAs(form);
                    assertThat(file.bytes().toString(UTF_8)).isEqualTo(PLAN + " ".repeat(100_000));
                });
    }

    @Test
    void nestingIsCounted() {
        assertThat(read("{\"routes\":[],\"x\":" + "[".repeat(7) + "]".repeat(7) + "}")
                        .plan()
                        .extras()
                        .fields())
                .hasSize(1);
        assertThatThrownBy(() -> read("{\"routes\":[],\"x\":" + "[".repeat(8) + "]".repeat(8) + "}"))
                .hasMessageContaining("more than 8 levels");
        assertThat(refusal("[".repeat(1_000_000))).hasMessageContaining("more than 64 levels");
        assertThat(refusal("a{".repeat(1_000_000))).hasMessageContaining("more than 64 levels");
    }

    @Test
    void loadsThatRecomputeWouldSpreadOverEveryTransitionAreCounted() {
        String route = json("{'routes':[{'transitions':[{'vehicleLoads':{'%s':{}}},{},{}]}]}");

        assertThat(read(route.formatted("k".repeat(4984))).plan().routes()).hasSize(1);
        assertTooLarge(route.formatted("k".repeat(4985)), "too many types of load");
    }

    private static Upload.OfPlan read(Object body) {
        return new UploadReader(SMALL, Memory.UNLIMITED).plan(Bytes.of(bytes(body)));
    }

    private static void assertTooLarge(Object body, String cause) {
        assertThatThrownBy(() -> read(body)).isInstanceOf(TooLarge.class).hasMessageContaining(cause);
    }
}
