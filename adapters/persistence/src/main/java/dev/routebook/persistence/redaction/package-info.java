/** Rewrites what is stored, to forget a person or to remove geometry. */
@NullMarked
package dev.routebook.persistence.redaction;

import org.jspecify.annotations.NullMarked;
