/** What every reader shares: limits, memory, and how input is refused. */
@NullMarked
package dev.routebook.formats.input;

import org.jspecify.annotations.NullMarked;
