package dev.routebook.persistence.backup;

import java.io.IOException;
import java.sql.SQLException;

/** Why a backup or a restore wasn't made, and what to do about it. */
final class BackupFailure extends IOException {
    private static final long serialVersionUID = 1;

    BackupFailure(String message) {
        super(message);
    }

    BackupFailure(String what, SQLException cause, String advice) {
        super(what + ": " + firstLine(cause) + ". " + advice, cause);
    }

    static BackupFailure damaged() {
        return new BackupFailure("This backup is cut short or damaged. Copy it again, or restore another.");
    }

    /** The lines after it may quote rows. */
    private static String firstLine(SQLException cause) {
        return String.valueOf(cause.getMessage()).replaceFirst("(?s)\\.?(\\R.*)?$", "");
    }
}
