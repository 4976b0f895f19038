package dev.routebook.acceptance.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.acceptance.harness.Database;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;

/** A store that went through a backup upgrades as its release's own database does. */
class EarlierBackupIT {
    @Nested
    class MadeNowOfTheFirstRelease extends Upgrade {
        MadeNowOfTheFirstRelease() {
            super(Release.FIRST);
        }

        @Override
        Database asLeftBy(Release earlier) throws IOException {
            Path backup = Scratch.folder().resolve("routebook.backup");
            Service.launch().database(earlier.restore()).run("backup", backup).orFail();
            return restored(backup);
        }
    }

    /** The file is a backup of the second release's dump. */
    @Nested
    class InFormatOne extends Upgrade {
        InFormatOne() {
            super(Release.SECOND);
        }

        @Override
        Database asLeftBy(Release earlier) {
            Database database = restored(Repository.file("acceptance/src/test/resources/backups/format-1.backup"));
            assertThat(database.query("select last_value from new_event_serial_seq"))
                    .isEqualTo("34");
            return earlier.madeYoung(database);
        }
    }

    private static Database restored(Path backup) {
        Database database = Database.fresh();
        Service.launch().database(database).run("restore", backup).orFail();
        return database;
    }
}
