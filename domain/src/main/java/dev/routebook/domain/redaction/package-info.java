/** Takes a person, or geometry, out of what a plan has stored. */
@NullMarked
package dev.routebook.domain.redaction;

import org.jspecify.annotations.NullMarked;
