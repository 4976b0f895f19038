package dev.routebook.application.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routebook.application.call.Fleets;
import dev.routebook.application.call.Refusal;
import dev.routebook.application.port.ChangeLog;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/**
 * How far a copy has got. It holds a checksum of its fleets, since with others it would lack what they had before.
 */
record ExtractCursor(ChangeLog.Position position, int fleets) {
    private static final Pattern FORM = Pattern.compile(
            "(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})\\.(\\d{1,18})\\.(\\p{XDigit}{8})\\.(\\p{XDigit}{8})");

    static ExtractCursor of(ChangeLog.Position position, Fleets scope) {
        return new ExtractCursor(position, checksum(scope.isAll() ? "*" : String.join(",", scope.names())));
    }

    static ExtractCursor parse(String text) {
        Matcher parts = FORM.matcher(text);
        return Optional.of(parts)
                .filter(Matcher::matches)
                .map(it -> new ExtractCursor(
                        new ChangeLog.Position(UUID.fromString(it.group(1)), Long.parseLong(it.group(2))),
                        HexFormat.fromHexDigits(it.group(3))))
                .filter(cursor -> cursor.text().equals(text))
                .orElseThrow(
                        () -> Refusal.invalid(
                                "after isn't a Routebook-Cursor of an extract. Send that header's value whole, or leave after out to get everything."));
    }

    /** It ends with a checksum, so that one that was mistyped is never misread. */
    String text() {
        String body =
                position.id() + "." + position.number() + "." + HexFormat.of().toHexDigits(fleets);
        return body + "." + HexFormat.of().toHexDigits(checksum(body));
    }

    private static int checksum(String text) {
        CRC32C sum = new CRC32C();
        sum.update(text.getBytes(UTF_8));
        return (int) sum.getValue();
    }
}
