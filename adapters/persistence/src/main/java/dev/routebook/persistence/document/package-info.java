/** JSON documents, packed for storing. */
@NullMarked
package dev.routebook.persistence.document;

import org.jspecify.annotations.NullMarked;
