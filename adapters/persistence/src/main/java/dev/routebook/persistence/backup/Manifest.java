package dev.routebook.persistence.backup;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A backup's first entry, which says what the others hold. Every later release must read each format.
 *
 * @param sequences the last value of each, or 0 if it has given none
 */
record Manifest(Instant time, List<Migration> migrations, List<Table> tables, Map<String, Long> sequences) {
    static final String ENTRY = "routebook-backup.json";

    private static final int FORMAT = 1;

    /** The entry with that table's rows, in the text form of {@code COPY}. */
    static String entryOf(Table table) {
        return "tables/" + table.name() + ".tsv";
    }

    static Manifest parse(byte[] bytes) throws IOException {
        try {
            JsonNode json = new ObjectMapper().readTree(bytes);
            int format = json.required("format").asInt();
            if (format > FORMAT) {
                throw new BackupFailure("This backup is from a later release, in format " + format
                        + ". Restore it with that release or a newer one.");
            }
            Manifest manifest = from(json);
            if (format < 1 || manifest.migrations.isEmpty() || manifest.tables.isEmpty()) {
                throw BackupFailure.damaged();
            }
            return manifest;
        } catch (JacksonException | IllegalArgumentException | DateTimeException malformed) {
            throw BackupFailure.damaged();
        }
    }

    byte[] toBytes() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode json = mapper.createObjectNode().put("format", FORMAT).put("time", time.toString());
        ArrayNode applied = json.putArray("migrations");
        for (Migration migration : migrations) {
            applied.addObject()
                    .put("version", migration.version())
                    .put("description", migration.description())
                    .put("script", migration.script())
                    .put("checksum", migration.checksum());
        }
        ArrayNode saved = json.putArray("tables");
        for (Table table : tables) {
            table.columns().forEach(saved.addObject().put("name", table.name()).putArray("columns")::add);
        }
        ObjectNode lastValues = json.putObject("sequences");
        sequences.forEach(lastValues::put);
        return mapper.writerWithDefaultPrettyPrinter().writeValueAsBytes(json);
    }

    private static Manifest from(JsonNode json) {
        Map<String, Long> sequences = new TreeMap<>();
        json.required("sequences").forEachEntry((name, value) -> sequences.put(name, value.asLong()));
        return new Manifest(
                Instant.parse(json.required("time").asText()),
                json.required("migrations")
                        .valueStream()
                        .map(Manifest::migration)
                        .toList(),
                json.required("tables").valueStream().map(Manifest::table).toList(),
                sequences);
    }

    private static Migration migration(JsonNode json) {
        return new Migration(
                json.required("version").asText(),
                json.required("description").asText(),
                json.required("script").asText(),
                json.required("checksum").asInt());
    }

    private static Table table(JsonNode json) {
        return new Table(
                json.required("name").asText(),
                json.required("columns").valueStream().map(JsonNode::asText).toList());
    }
}
