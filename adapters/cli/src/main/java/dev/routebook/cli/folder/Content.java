package dev.routebook.cli.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import dev.routebook.formats.json.Holdings;
import dev.routebook.formats.upload.UploadReader;
import java.io.IOException;
import java.util.regex.Pattern;

/** What a file turns out to hold. */
public enum Content {
    /** A response with its request. */
    PLAN,
    RESPONSE,
    ROUTE,
    REQUEST,
    /** Sound JSON about something else. */
    OTHER;

    /** Fields of a plan, of a request, or of what a solver answers in place of a plan. */
    private static final Pattern TELLING = Pattern.compile(
            "(?i)routes?|visits|transitions|steps|model|shipments|vehicles|error|validation_?errors|processed_?request");

    /** @throws BadFile if it can't be read as any of these */
    public static Content of(FoundFile file, Bytes bytes) {
        Holdings held;
        try {
            held = holdings(file, bytes);
        } catch (BadFile bad) {
            if (isOtherJson(bytes)) {
                return OTHER;
            }
            throw bad;
        }
        if (!held.hasAnswer()) {
            return held.hasRequest() ? REQUEST : OTHER;
        }
        if (held.hasRequest()) {
            return PLAN;
        }
        return held.google().route() == null ? RESPONSE : ROUTE;
    }

    static Holdings holdings(FoundFile file, Bytes bytes) {
        try {
            return new UploadReader(Limits.DEFAULT, Memory.UNLIMITED).holdings(bytes);
        } catch (Unreadable | TooLarge refusal) {
            throw new BadFile(file.path(), String.valueOf(refusal.getMessage()));
        }
    }

    private static boolean isOtherJson(Bytes bytes) {
        try (JsonParser json = new JsonFactory().createParser(bytes.stream())) {
            JsonToken token = json.nextToken();
            if (token == null || !token.isStructStart()) {
                return false;
            }
            for (; token != null; token = json.nextToken()) {
                if (token == JsonToken.FIELD_NAME
                        && TELLING.matcher(json.currentName()).matches()) {
                    return false;
                }
            }
            return true;
        } catch (IOException damaged) {
            return false;
        }
    }
}
