/** Gzip, zip and multipart, unpacked within limits. */
@NullMarked
package dev.routebook.formats.archive;

import org.jspecify.annotations.NullMarked;
