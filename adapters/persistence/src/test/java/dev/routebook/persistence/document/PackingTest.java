package dev.routebook.persistence.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
    @Test
    void documentsOfTheReleasedFormatsStillOpen() {
        assertThat(Packing.unpack(HexFormat.of().parseHex("017b7d")))
                .asString(UTF_8)
                .isEqualTo("{}");
        assertThat(Packing.unpack(HexFormat.of().parseHex("0200000002789cabae0500017500f9")))
                .asString(UTF_8)
                .isEqualTo("{}");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 255, 256, 1_000_000})
    void unpackingGivesWhatWasPacked(int length) {
        byte[] document = new byte[length];
        new Random(length).nextBytes(document);

        assertThat(Packing.unpack(Packing.pack(document))).isEqualTo(document);
        assertThat(Packing.unpackedLength(Packing.pack(document))).isEqualTo(length);
    }

    @Test
    void aDamagedDocumentIsNeverServed() {
        byte[] packed = Packing.pack("{\"a\": 1}".repeat(100).getBytes(UTF_8));
        packed[packed.length - 1]++;

        assertThatThrownBy(() -> Packing.unpack(packed)).hasMessageContaining("damaged");
    }

    @Test
    void aLaterFormatIsNamedAsSuch() {
        assertThatThrownBy(() -> Packing.unpack(new byte[] {9})).hasMessageContaining("later release");
    }
}
