package dev.routebook.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.routebook.application.model.Submission;
import dev.routebook.domain.plan.Source;
import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.formats.archive.NamedFile;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.upload.UploadReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads files as the API reads bodies, under its default limits. */
final class PlanFiles {
    /** Stands for standard input or output. */
    static final Path STANDARD = Path.of("-");

    private static final int MOST_BYTES = Limits.DEFAULT.bodyBytes();

    private final InputStream standardInput;
    private final UploadReader reader;

    /** Standard input, or a pipe, can be read only once, and a request may serve several plans. */
    private final Map<Path, NamedFile> requests = new HashMap<>();

    private final Inputs inputs;
    private boolean hasReadStandardInput;

    PlanFiles(InputStream standardInput, @Nullable TimeOrigin timeOrigin, Inputs inputs) {
        this.inputs = inputs;
        this.standardInput = standardInput;
        this.reader = new UploadReader(Limits.DEFAULT, Memory.UNLIMITED, timeOrigin);
    }

    PlanFile read(Path file, @Nullable Path request) {
        String name = nameOf(file);
        return Trouble.naming(name, () -> {
            Bytes body = bytes(file);
            return PlanFile.of(name, request == null ? reader.either(body) : reader.either(body, request(request)));
        });
    }

    /** Whether the file is Google's response or route in JSON, with no request, wrapper or archive that it would lose. */
    boolean holdsOnlyAnAnswer(Path file) {
        Bytes body = bytes(file);
        if (!hasAnswerAtItsTop(body)) {
            return false;
        }
        Submission held = Trouble.naming(nameOf(file), () -> PlanFile.of(nameOf(file), reader.either(body)))
                .submission();
        return held.request() == null && held.source() == Source.GOOGLE;
    }

    private static boolean hasAnswerAtItsTop(Bytes body) {
        try (JsonParser json = new JsonFactory().createParser(body.stream())) {
            json.nextToken();
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && (field.equals("routes") || field.equals("visits"))) {
                    return true;
                }
                json.skipChildren();
            }
            return false;
        } catch (IOException notJson) {
            return false;
        }
    }

    private NamedFile request(Path file) {
        return requests.computeIfAbsent(file, first -> new NamedFile(nameOf(file), bytes(file)));
    }

    Bytes bytes(Path file) {
        if (file.equals(STANDARD) && hasReadStandardInput) {
            throw new Trouble("Only one file can come from standard input.");
        }
        hasReadStandardInput |= file.equals(STANDARD);
        boolean isPiped = file.equals(STANDARD) || !Files.isRegularFile(file);
        if (!isPiped) {
            inputs.addFile(file);
        }
        try (InputStream in = file.equals(STANDARD) ? standardInput : Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (isPiped) {
                inputs.addPiped(bytes);
            }
            if (bytes.length > MOST_BYTES) {
                throw new Trouble(nameOf(file) + ": It is larger than the limit of " + (MOST_BYTES >> 20) + " MiB.");
            }
            if (bytes.length == 0) {
                throw new Trouble(nameOf(file) + ": It is empty.");
            }
            return Bytes.of(bytes);
        } catch (IOException fault) {
            throw Trouble.of(file, fault);
        }
    }

    private static String nameOf(Path file) {
        return file.equals(STANDARD) ? "standard input" : file.toString();
    }
}
