/** Drivers' reports and links. */
@NullMarked
package dev.routebook.persistence.progress;

import org.jspecify.annotations.NullMarked;
