package dev.routebook.bootstrap;

import dev.routebook.application.model.Submission;
import dev.routebook.cli.Host;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Verdict;
import dev.routebook.persistence.backup.Backup;
import dev.routebook.persistence.backup.BackupDraft;
import dev.routebook.persistence.backup.BackupFile;
import dev.routebook.persistence.backup.Restore;
import dev.routebook.web.StandalonePage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Lends the commands the service, the pages and the store. */
public final class Program implements Host {
    @Override
    public void serve(boolean withDemo) {
        if (withDemo) {
            System.setProperty("routebook.demo", "true");
        }
        ServiceStart.launch();
    }

    @Override
    public void writePage(String name, Submission plan, Verdict<CheckedPlan> verdict, OutputStream out)
            throws IOException {
        StandalonePage.write(name, plan, verdict, out);
    }

    @Override
    public String backUp(Path file) throws IOException {
        try (BackupDraft draft = BackupDraft.of(file)) {
            return Backup.save(StoreSettings.existing(), draft);
        }
    }

    @Override
    public String restore(Path file) throws IOException {
        // The file comes first, so that no database is created for a bad one.
        try (BackupFile backup = BackupFile.open(file)) {
            return Restore.fill(StoreSettings.existingOrNew(), backup);
        }
    }
}
