/** Backups and their restoring. It is plain JDBC, since the commands run before the framework starts. */
@NullMarked
package dev.routebook.persistence.backup;

import org.jspecify.annotations.NullMarked;
