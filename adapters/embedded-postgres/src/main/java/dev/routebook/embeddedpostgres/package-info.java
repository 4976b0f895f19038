/** The default database: a real PostgreSQL server in a folder, started and stopped with the service. */
@NullMarked
package dev.routebook.embeddedpostgres;

import org.jspecify.annotations.NullMarked;
