package dev.routebook.cli.client;

import dev.routebook.formats.archive.NamedFile;
import dev.routebook.formats.input.Bytes;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.UUID;

/** What a call sends. It can be sent again. */
public record Body(String type, BodyPublisher content) {
    public static Body none() {
        return of(Bytes.of(new byte[0]));
    }

    public static Body of(Bytes bytes) {
        return new Body("application/octet-stream", publisher(bytes));
    }

    public static Body form(NamedFile response, NamedFile request) {
        String boundary = UUID.randomUUID().toString();
        return new Body(
                "multipart/form-data; boundary=" + boundary,
                BodyPublishers.concat(
                        part(boundary, "response", response),
                        part(boundary, "request", request),
                        BodyPublishers.ofString("--" + boundary + "--\r\n")));
    }

    private static BodyPublisher part(String boundary, String field, NamedFile file) {
        String name = file.name().replaceAll("[\"\\\\\\p{Cntrl}]", "_");
        return BodyPublishers.concat(
                BodyPublishers.ofString("--" + boundary + "\r\nContent-Disposition: form-data; name=\"" + field
                        + "\"; filename=\"" + name + "\"\r\n\r\n"),
                publisher(file.bytes()),
                BodyPublishers.ofString("\r\n"));
    }

    private static BodyPublisher publisher(Bytes bytes) {
        return bytes.length() == 0
                ? BodyPublishers.noBody()
                : BodyPublishers.ofByteArray(bytes.array(), bytes.start(), bytes.length());
    }
}
