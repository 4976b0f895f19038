package dev.routebook.formats.archive;

import static dev.routebook.formats.fixtures.Example.RESPONSE;
import static dev.routebook.formats.fixtures.Example.assertIsThePlanAlone;
import static dev.routebook.formats.fixtures.Packing.gzip;
import static dev.routebook.formats.fixtures.Packing.join;
import static dev.routebook.formats.fixtures.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class GzipTest {
    @Test
    void gzipIsReadOnceOrTwiceOver() throws IOException {
        assertIsThePlanAlone(gzip(RESPONSE));
        assertIsThePlanAlone(gzip(gzip(RESPONSE)));
    }

    @Test
    void membersAreJoinedHoweverManyAreEmpty() throws IOException {
        byte[] empty = join(Collections.nCopies(20_000, gzip("")).toArray());

        assertIsThePlanAlone(join(gzip(RESPONSE.substring(0, 100)), empty, gzip(RESPONSE.substring(100))));
    }

    @Test
    void everyCutIsNoticed() throws IOException {
        byte[] gzip = gzip(RESPONSE);

        for (int length = 2; length < gzip.length; length++) {
            assertThat(refusal(Arrays.copyOf(gzip, length))).hasMessageContaining("cut off");
        }
    }

    @Test
    void aWrongChecksumOrTrailingBytesAreDamage() throws IOException {
        byte[] gzip = gzip(RESPONSE);
        assertThat(refusal(join(gzip, "more"))).hasMessageContaining("damaged");

        gzip[gzip.length - 8] ^= 1;
        assertThat(refusal(gzip)).hasMessageContaining("damaged");
    }
}
