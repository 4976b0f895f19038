package dev.routebook.formats.archive;

import static dev.routebook.formats.fixtures.Example.REQUEST;
import static dev.routebook.formats.fixtures.Example.RESPONSE;
import static dev.routebook.formats.fixtures.Example.assertIsThePlanAlone;
import static dev.routebook.formats.fixtures.Example.assertIsThePlanWithItsRequest;
import static dev.routebook.formats.fixtures.Packing.bytes;
import static dev.routebook.formats.fixtures.Packing.gzip;
import static dev.routebook.formats.fixtures.Packing.zip;
import static dev.routebook.formats.fixtures.Packing.zipWith;
import static dev.routebook.formats.fixtures.Reading.json;
import static dev.routebook.formats.fixtures.Reading.plan;
import static dev.routebook.formats.fixtures.Reading.refusal;
import static dev.routebook.formats.fixtures.Reading.upload;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.UnrecognizedExtraField;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipShort;
import org.junit.jupiter.api.Test;

class ZipTest {
    private static final int LOCAL_METHOD = 8;
    private static final int FLAGS = 8;
    private static final int METHOD = 10;
    private static final int SIZE = 24;

    @Test
    void theFleetRoutingAppsZipGivesBothFiles() throws IOException {
        assertIsThePlanWithItsRequest(zip("scenario.json", REQUEST, "solution.json", RESPONSE));
        assertIsThePlanAlone(zip("solution.json", RESPONSE));
    }

    @Test
    void contentDecidesWhichFileIsWhich() throws IOException {
        assertIsThePlanWithItsRequest(zip("scenario.json", RESPONSE, "solution.json.gz", gzip(REQUEST)));
    }

    @Test
    void whatMacOsAddsIsIgnored() throws IOException {
        byte[] fork = {0, 5, 22, 7};

        assertIsThePlanWithItsRequest(zip(
                "day/",
                "",
                "day/.DS_Store",
                fork,
                "day/solution.json",
                RESPONSE,
                "__MACOSX/day/._solution.json",
                fork,
                "day/._scenario.json",
                fork,
                "day/scenario.json",
                REQUEST));
    }

    @Test
    void windowsNamesMayHaveBackslashesAndACodePage() throws IOException {
        byte[] zip = zipWith(
                archive -> archive.setEncoding("Cp850"),
                entry -> {},
                "Tournée/",
                "",
                "Tournée/desktop.ini",
                "[x]",
                "Tournée/solution.json",
                RESPONSE,
                "Tournée/scenario.json",
                REQUEST);

        assertIsThePlanWithItsRequest(
                new String(zip, ISO_8859_1).replace("\u0082e/", "\u0082e\\").getBytes(ISO_8859_1));
    }

    @Test
    void zip64AndACommentAreRead() throws IOException {
        assertIsThePlanAlone(zipWith(
                archive -> {
                    archive.setUseZip64(Zip64Mode.Always);
                    archive.setComment("Monday");
                },
                entry -> {},
                "solution.json",
                RESPONSE));
    }

    @Test
    void aStoredEntryMayLeaveItsSizesToADataDescriptor() throws IOException {
        byte[] content = bytes(RESPONSE);
        var crc = new CRC32();
        crc.update(content);
        byte[] zip = zipWith(
                archive -> {},
                entry -> {
                    entry.setMethod(ZipEntry.STORED);
                    entry.setSize(content.length);
                    entry.setCrc(crc.getValue());
                },
                "solution.json",
                content);
        zip[6] |= 8;
        zip[directory(zip) + FLAGS] |= 8;
        Arrays.fill(zip, 14, 26, (byte) 0);

        assertIsThePlanAlone(zip);
    }

    @Test
    void deflate64IsRead() throws IOException {
        // Without a match of 258 bytes, Deflate data is also Deflate64 data.
        String response = json("{'routes':[{'vehicleLabel':'Van Van Van Van Van'}]}");
        byte[] zip = zip("solution.json", response);
        zip[LOCAL_METHOD] = 9;
        zip[directory(zip) + METHOD] = 9;

        assertThat(upload(zip).plan()).isEqualTo(plan(response));
    }

    @Test
    void anEntryThatCannotBeReadIsNamed() throws IOException {
        assertThat(refusal(patched(FLAGS, 1))).hasMessageContainingAll("solution.json", "password");
        assertThat(refusal(patched(METHOD, 14))).hasMessageContainingAll("solution.json", "method 14");
        assertThat(refusal(patched(SIZE + 1, 0))).hasMessageContainingAll("solution.json", "damaged");
        assertThat(refusal(zip("a/solution.json", "{\"routes\":[7]}")))
                .hasMessageStartingWith("\"a/solution.json\": At line 1, column 12");
    }

    @Test
    void anEntryStuffedWithExtraFieldsIsDamage() throws IOException {
        var stuffing = new UnrecognizedExtraField();
        stuffing.setHeaderId(new ZipShort(0x7777));
        stuffing.setLocalFileDataData(new byte[3_000]);

        assertThat(refusal(zipWith(archive -> {}, entry -> entry.addExtraField(stuffing), "a", RESPONSE)))
                .hasMessageContaining("damaged");
    }

    @Test
    void aFileIsNotLostWithItsDamagedEntry() throws IOException {
        byte[] zip = zip("solution.json", RESPONSE, "scenario.json", REQUEST);
        zip[directory(zip)] = 'X';

        assertThat(refusal(zip)).hasMessageContaining("damaged");
    }

    @Test
    void everyCutIsNoticed() throws IOException {
        byte[] zip = zip("solution.json", RESPONSE);

        for (int length = 4; length < zip.length; length++) {
            assertThat(refusal(Arrays.copyOf(zip, length))).hasMessageContaining("cut off");
        }
    }

    @Test
    void anythingButOneResponseAndItsRequestIsRefused() throws IOException {
        assertThat(refusal(zip())).hasMessageContaining("no file");
        assertThat(refusal(zip("a", RESPONSE, "b", RESPONSE)))
                .hasMessageContaining("\"a\" and \"b\" each hold a response");
        assertThat(refusal(zip("a", REQUEST, "b", REQUEST))).hasMessageContaining("each hold a request");
        assertThat(refusal(zip("a", RESPONSE, "b", "{}"))).hasMessageStartingWith("\"b\": The document is empty");
        assertThat(refusal(zip("a", REQUEST, "b", RESPONSE, "c", RESPONSE)))
                .hasMessageContaining("more than two files");
        assertThat(refusal(zip("scenario.json", REQUEST))).hasMessageContaining("without its response");
        assertThat(refusal(zip("[Content_Types].xml", "<Types/>"))).hasMessageContaining("spreadsheet");
    }

    private static byte[] patched(int field, int value) throws IOException {
        byte[] zip = zip("solution.json", RESPONSE);
        zip[directory(zip) + field] = (byte) value;
        return zip;
    }

    private static int directory(byte[] zip) {
        return new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
    }
}
