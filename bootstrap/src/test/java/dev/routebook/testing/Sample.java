package dev.routebook.testing;

import dev.routebook.domain.finding.Code;
import dev.routebook.domain.finding.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A response of the corpus, with what its manifest expects. */
public record Sample(
        String name, int routes, int visits, Set<String> findings, boolean hasRequest, Set<String> violations) {
    public static List<Sample> all() throws IOException {
        return Files.readAllLines(Repository.sample("corpus/MANIFEST.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> new Sample(
                        row[0],
                        Integer.parseInt(row[1]),
                        Integer.parseInt(row[2]),
                        codes(row[3]),
                        !row[4].equals("-"),
                        codes(row[4])))
                .toList();
    }

    public Path response() {
        return Repository.sample("corpus/" + name + ".response.json");
    }

    public Path request() {
        return Repository.sample("corpus/" + name + ".request.json");
    }

    public String pair() throws IOException {
        return Envelope.of(Files.readString(request()), Files.readString(response()));
    }

    public boolean isValid() {
        return findings.stream().noneMatch(code -> Code.valueOf(code).severity() == Severity.ERROR);
    }

    private static Set<String> codes(String cell) {
        return cell.equals("none") || cell.equals("-") ? Set.of() : Set.of(cell.split(",", -1));
    }
}
