package dev.routebook.rest.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;

/** JSON that goes into an answer as it is. */
public final class RawJson {
    private final byte[] utf8;

    public RawJson(byte[] utf8) {
        this.utf8 = utf8;
    }

    /** Copies the bytes past the generator, which would decode and encode them again. */
    void writeTo(JsonGenerator json) throws IOException {
        if (json.getOutputTarget() instanceof OutputStream out) {
            // The empty value lets the generator write the colon or comma that comes first.
            json.writeRawValue("");
            json.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM).flush();
            out.write(utf8);
        } else {
            json.writeRawValue(new String(utf8, UTF_8));
        }
    }
}
