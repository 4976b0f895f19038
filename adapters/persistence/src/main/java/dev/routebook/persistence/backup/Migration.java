package dev.routebook.persistence.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** A migration that was applied, as Flyway notes it. */
record Migration(String version, String description, String script, int checksum) {
    private static final Pattern SCRIPT = Pattern.compile("(?:db/migration/)?(V\\d+__\\w+\\.sql)");

    /** This release's script of that name, for tables with no rows. A backup brings no SQL of its own. */
    String sql() throws IOException {
        Matcher name = SCRIPT.matcher(script);
        if (!name.matches()) {
            throw BackupFailure.damaged();
        }
        try (InputStream in = Migration.class.getResourceAsStream("/db/migration/" + name.group(1))) {
            if (in == null) {
                throw new BackupFailure("This backup is from a later release, with the migration " + version
                        + ". Restore it with that release or a newer one.");
            }
            String text = new String(in.readAllBytes(), UTF_8);
            if (checksumOf(text) != checksum) {
                throw new BackupFailure("This backup is from a build whose migration " + version
                        + " isn't this release's. Restore it with that build.");
            }
            // The zone is only for rows that are there already.
            return text.replace("${time_zone}", "UTC");
        }
    }

    /** Flyway's, which leaves out the ends of lines. */
    private static int checksumOf(String text) {
        CRC32 crc = new CRC32();
        text.lines().forEach(line -> crc.update(line.getBytes(UTF_8)));
        return (int) crc.getValue();
    }
}
