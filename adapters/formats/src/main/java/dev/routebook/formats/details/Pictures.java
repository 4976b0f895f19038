package dev.routebook.formats.details;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.routebook.formats.input.Unreadable;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells a picture by its first bytes. A browser runs none of these three kinds as a script, as it would an SVG. */
public final class Pictures {
    /** As many as it takes. */
    public static final int HEAD_BYTES = 16;

    private static final Map<String, Pattern> BEGINNINGS = Map.of(
            "image/jpeg", Pattern.compile("\\xFF\\xD8\\xFF[\\xC0-\\xFE].{12}", Pattern.DOTALL),
            "image/png", Pattern.compile("\\x89PNG\\r\\n\\x1A\\n\\x00{3}\\rIHDR"),
            "image/webp", Pattern.compile("RIFF.{4}WEBPVP8[ LX]", Pattern.DOTALL));

    private Pictures() {}

    /** @throws Unreadable if it is anything else */
    public static String mediaTypeOf(byte[] head) {
        String bytes = new String(head, ISO_8859_1);
        return BEGINNINGS.entrySet().stream()
                .filter(kind -> kind.getValue().matcher(bytes).lookingAt())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(
                        () -> new Unreadable(
                                "By its bytes, this is no JPEG, PNG or WebP. Send the picture itself, in no form or archive: with curl, --data-binary @FILE."));
    }
}
