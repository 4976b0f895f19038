package dev.routebook.formats.export;

import dev.routebook.formats.json.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;

/** The formats of {@code /export}. Each one's name, in lower case, is also its file extension. */
public enum ExportFormat {
    JSON("application/json");

    private final String mediaType;

    ExportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Streams the file, and leaves the stream open. */
    public void write(Exportable subject, OutputStream out) throws IOException {
        if (subject.isRoute()) {
            JsonWriter.MODEL_ONLY.write(subject.plan().routes().get(0), out);
        } else {
            JsonWriter.MODEL_ONLY.write(subject.plan(), out);
        }
    }
}
