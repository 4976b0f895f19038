package dev.routebook.cli.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListingTest {
    @TempDir
    Path top;

    @Test
    void whatWindowsAndMacOsLeaveIsPassedOver() throws IOException {
        make(
                "plans/.DS_Store",
                "plans/._day.json",
                "plans/__MACOSX/day.json",
                "plans/Icon\r",
                "plans/Thumbs.db",
                "plans/Desktop.ini",
                "plans/$RECYCLE.BIN/day.json",
                "plans/.git/HEAD",
                "plans/day.json:Zone.Identifier",
                "plans/day.json.bak",
                "plans/stops.CSV",
                "plans/June/DAY (1).JSON",
                "plans/response.2026-06-02");

        Listing listing = Listing.of(List.of(top.resolve("plans")));

        assertThat(listing.files())
                .map(FoundFile::id)
                .containsExactly("plans/June/DAY (1).JSON", "plans/response.2026-06-02");
        assertThat(listing.others()).isEqualTo(3);
    }

    @Test
    void anIdIsTheSameHoweverTheFolderAndItsAccentsAreSpelt() throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "Needs file names in UTF-8");
        make("Zu\u0308rich/fe\u0301vrier/day.json");

        assertThat(ids("Zu\u0308rich/fe\u0301vrier/..", "Zu\u0308rich/.")).containsExactly("Zürich/février/day.json");
    }

    @Test
    void linksAreFollowedButNeitherRoundNorTwice() throws IOException {
        make("plans/monday/day.json", "archive/old.json", "beside.json");
        link("plans/latest", "monday");
        link("plans/last.json", "monday/day.json");
        link("plans/monday/again", "..");
        link("plans/up", "..");
        link("plans/self", "self");
        link("plans/older", "../archive");
        link("archive/back", "../plans");

        assertThat(ids("plans")).containsExactly("plans/monday/day.json", "plans/older/old.json");
    }

    @Test
    void eachLinkToASharedRequestIsListed() throws IOException {
        make("plans/a/response.json", "plans/b/response.json", "fleet.json");
        link("plans/a/request.json", "../../fleet.json");
        link("plans/b/request.json", "../../fleet.json");

        assertThat(ids("plans")).contains("plans/a/request.json", "plans/b/request.json");
    }

    @Test
    void foldersWhoseIdsCouldClashAreRefused() throws IOException {
        make("north/plans/day.json", "south/plans/day.json");

        assertThatThrownBy(() -> ids("north/plans", "south/plans")).hasMessageContaining("has the same name as");
    }

    private List<String> ids(String... folders) {
        return Listing.of(List.of(folders).stream().map(top::resolve).toList()).files().stream()
                .map(FoundFile::id)
                .toList();
    }

    private void make(String... paths) throws IOException {
        for (String path : paths) {
            Files.createDirectories(top.resolve(path).getParent());
            Files.createFile(top.resolve(path));
        }
    }

    private void link(String path, String target) throws IOException {
        Files.createSymbolicLink(top.resolve(path), Path.of(target));
    }
}
